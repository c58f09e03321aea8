#pragma once

#include "core/model/instance.h"

namespace cdads {

/// Some tasks of one stage, which compete for the same processors.
struct TaskGroup {
    StageId stage = 0;
    std::vector<JobId> jobs{};
    /// Ascending: the only ones that can do them.
    std::vector<int> processors{};
    /// Any two of them share a processor, so they count as tasks of size 1 on a single one.
    bool isOneAtATime = false;

    int lanes() const { return isOneAtATime ? 1 : static_cast<int>(processors.size()); }
    int sizeOf(const Task& task) const { return isOneAtATime ? std::min(task.size, 1) : task.size; }
};

/// Those jobs on all of the stage's processors.
TaskGroup groupOf(const Instance& instance, StageId stage, std::vector<JobId> jobs);

/// Those of its tasks that hold more than half of its processors.
TaskGroup wideTasksOf(const Instance& instance, TaskGroup group);

/// For sets of processors to which one of its tasks is confined, all the tasks that cannot leave the set. At
/// most so many, with the fullest sets first.
std::vector<TaskGroup> confinedTasksOf(const Instance& instance, const TaskGroup& group, std::size_t most);

} // namespace cdads
