#pragma once

#include "core/bounds/task_group.h"

namespace cdads {

/// What each processor's time is worth, and the least that each task uses up of it, wherever it runs. The
/// work must fit into the weighted processor time under any weights. Good ones value a slow processor less.
struct ProcessorWeights {
    /// By processor of the stage, with 0 outside the group.
    std::vector<Time> ofProcessor{};
    /// In the order of the group's jobs.
    std::vector<Time> workOfTask{};
    /// Of the group's processors. A changeover uses up at least that for each tick.
    Time least = 1;
};

/// Each of the group's processors counts 1.
ProcessorWeights equalWeights(const Instance& instance, const TaskGroup& group);

/// Those under which the tasks and so much changeover time take longest, as far as about that many `steps`
/// find them. They approach the bound of the linear relaxation. Nothing if the processors do not differ, or
/// if weighted times could overflow.
std::optional<ProcessorWeights> balancedWeights(const Instance& instance, const TaskGroup& group,
                                                Time changeovers, std::int64_t steps);

} // namespace cdads
