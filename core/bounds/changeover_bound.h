#pragma once

#include "core/bounds/task_group.h"

/// The changeovers that no schedule avoids. A family must be entered on as many processors as its widest task
/// holds. Each processor may start with one family, and each task without a family cancels a changeover.
namespace cdads {

enum class FirstChangeovers {
    /// Only those between each processor's first and last task of the group count.
    Free,
    /// So does the one before its first. The group must hold all tasks of the stage.
    Counted,
};

/// In processor time. No task of the group may start before `head`. More `steps` can give a larger result.
Time leastChangeoverTime(const Instance& instance, const TaskGroup& group, Time head, FirstChangeovers first,
                         std::int64_t steps);

/// For each number from 1 to all of the group's tasks: the least for any that many of them.
std::vector<Time> leastChangeoverTimeByCount(const Instance& instance, const TaskGroup& group, Time head);

} // namespace cdads
