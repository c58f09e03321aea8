#pragma once

#include "core/solve.h"

namespace cdads {

/// Which term has raised the bound at a node.
enum class NodeReason {
    /// None: the bound of the node before still holds.
    Unchanged,
    /// The end of the task just placed, and what its job needs after it.
    Job,
    /// A later stage's work, from the earliest arrival that is now possible.
    Stage,
};

/// A partly generated schedule, told by the task that was placed last.
struct InnerNode {
    ScheduledTask task;
    /// No schedule that begins this way is shorter.
    Time bound = 0;
    NodeReason reason = NodeReason::Unchanged;
    /// Set for NodeReason::Stage.
    StageBound stage{};
};

/// The nodes on the way to the list's schedule, as the solver's parallel scheme passes them: stage after
/// stage. Their bounds rise from `known`. The first whose bound reaches `toBeat` is the last.
std::vector<InnerNode> innerNodesOf(const Instance& instance, const PriorityList& list, Time known = 0,
                                    Time toBeat = never);

} // namespace cdads
