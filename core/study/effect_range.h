#pragma once

#include "core/study/what_if.h"

namespace cdads {

/// How the best possible schedule of a variant compares with the best schedule that is known for the plan, in
/// the first aim of the searches. A gain is below 0. All three figures are proven.
struct EffectRange {
    /// By the variant's bound.
    Time lowest = 0;
    /// By the schedule that was found for it.
    Time highest = 0;
    /// The plan's schedule may not be optimal, so a search might find a part of a gain without the change.
    /// The two optima differ by at least this much, in this direction.
    Time dueToChange = 0;
};

/// The variant must have no obstacle.
EffectRange effectRangeOf(const WhatIf& study, const Variant& variant);

/// By how much its schedule exceeds its bound.
Time roomOf(const Variant& variant, Objective aim);

} // namespace cdads
