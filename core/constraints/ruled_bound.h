#pragma once

#include "core/bounds/lower_bound.h"
#include "core/constraints/fixed_work.h"
#include "core/model/interruption.h"

namespace cdads {

/// Whether a stage has shifts of its own, or a wait can pass in the calendar's breaks.
bool dependsOnTheClock(const Instance& instance);

enum class BoundEffort {
    /// Each stage's tasks as a whole.
    Quick,
    /// Also those that are confined to some processors, that come late, or that have far to go.
    Full,
};

/// The largest BoundTerm::RuledStage: a group of tasks and its changeovers must fit into the processor time
/// that is left between their heads and tails. If interrupted, the best so far.
LowerBound ruledStageBound(const FixedWork& fixed, BoundEffort effort, const Interruption& interruption = {});

} // namespace cdads
