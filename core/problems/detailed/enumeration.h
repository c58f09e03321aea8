#pragma once

#include "core/constraints/fixed_work.h"
#include "core/placing/fixed_stage.h"
#include "core/search/stint.h"

namespace cdads {

/// Whether trying every schedule has a chance to end in a few seconds.
bool isSmallEnoughToEnumerate(const Instance& instance);

/// Branch and bound over every order and every choice of processors, with the same placer as the search. It
/// reports each schedule that beats the stint's best. Returns true if it has seen all, so that none is
/// better. `named` are the stages with the pins that name their processors.
bool enumerateSchedules(const FixedWork& fixed, std::span<const FixedStage> named, Objective objective,
                        bool stopsAtTheFirst, Stint& stint);

} // namespace cdads
