#pragma once

#include "core/model/instance.h"

#include <functional>

namespace cdads {

/// One processor's changeover, directly before a task.
struct Changeover {
    /// It points into the schedule.
    const ScheduledTask* task = nullptr;
    int processor = 0;
    /// The task before it on that processor; null for the first, and after an archived job. Recorded work
    /// points into the instance.
    const ScheduledTask* previous = nullptr;
    /// In the plan's working time. They are further apart than `duration` if the stage closes between them.
    Time start = 0;
    Time end = 0;
    /// Above 0.
    Time duration = 0;
};

/// Calls `visit` with each changeover of the stage, by the start of its task and then by processor. It passes
/// over tasks and processors that the instance lacks. Changeovers before recorded tasks are not known.
void forEachChangeover(const Instance& instance, const Schedule& schedule, StageId stage,
                       const std::function<void(const Changeover&)>& visit);

/// The processor time that the changeovers of a stage take, and those of all stages.
Time changeoverTime(const Instance& instance, const Schedule& schedule, StageId stage);
Time changeoverTime(const Instance& instance, const Schedule& schedule);

} // namespace cdads
