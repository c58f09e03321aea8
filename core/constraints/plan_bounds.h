#pragma once

#include "core/bounds/lower_bound.h"
#include "core/model/remaining_work.h"

/// Bounds and pin checks for any plan. With recorded work, those that take an instance or its FixedWork hold
/// only for the RemainingWork.
namespace cdads {

/// The bound for the whole plan that follows from one for what is left of it.
LowerBound wholeBound(const RemainingWork& remaining, LowerBound bound);

LowerBound paperBoundOfPlan(const Instance& plan);
/// Throws NoSchedule where pins plainly contradict each other, downtime or recorded work.
LowerBound strongestBoundOfPlan(const Instance& plan);
void refusePinConflicts(const Instance& plan);

} // namespace cdads
