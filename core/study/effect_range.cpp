#include "core/study/effect_range.h"

#include <algorithm>

namespace cdads {

EffectRange effectRangeOf(const WhatIf& study, const Variant& variant) {
    const Time found = study.effectOf(variant);
    const Time lowest = found - roomOf(variant, study.objective);
    return {lowest, found, std::clamp<Time>(0, lowest, found + roomOf(study.base, study.objective))};
}

Time roomOf(const Variant& variant, Objective aim) {
    return aim == Objective::Tardiness ? variant.weighted.value - variant.weighted.bound
                                       : variant.makespan - variant.bound;
}

} // namespace cdads
