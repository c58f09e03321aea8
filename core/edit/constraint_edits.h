#pragma once

#include "core/model/instance.h"

/// What a planner does to pins, downtime and the calendar. Each changes only the data; repair() then finds
/// the schedule. Those that can refuse throw InputError.
namespace cdads {

/// Replaces an earlier pin of that task. The task's times are ticks of `scale`.
void pinTask(InstanceData& data, TimeScale scale, const ScheduledTask& task, bool withProcessors = true);
void unpinTask(InstanceData& data, TaskRef task);

/// Whether it is recorded or began before "now", and so can be neither moved nor unpinned.
bool isPast(const Instance& instance, TaskRef task);
/// Pins a task where it is to go. Refuses to change the past, and a processor that cannot do the task.
void moveTask(InstanceData& data, const Instance& instance, const ScheduledTask& destination);

/// Pins each free task that starts before `time`.
void pinAllBefore(InstanceData& data, const Instance& instance, const Schedule& schedule, Time time);
/// The same, and nothing else may start before it from then on. advanceNow() records the past instead.
void setNow(InstanceData& data, const Instance& instance, const Schedule& schedule, Time time);

/// One period for the whole stage, or else one for each of the processors.
void addDowntime(InstanceData& data, TimeScale scale, const Downtime& period);
/// One of Instance::downtime(), together with its repetitions.
void removeDowntime(InstanceData& data, TimeScale scale, const Downtime& period);

/// The entry of `data` behind one of Instance::downtime(); null if there is none.
const DowntimeData* findDowntime(const InstanceData& data, TimeScale scale, const Downtime& period);

/// Where a period stands in the data.
struct DowntimeRef {
    StageId stage = 0;
    int index = 0;
};

/// Stage by stage, in the order of the data. A period that repeats stands once.
std::vector<DowntimeRef> allDowntime(const InstanceData& data);
/// The periods that Instance::downtime() leaves out, because they lie outside all shifts.
std::vector<DowntimeRef> offShiftDowntime(const InstanceData& data);
/// Removes the stage's first period that equals this one.
void removeDowntime(StageData& stage, const DowntimeData& period);

/// Appends the job, pinned to the first times that pins, downtime and "now" leave for it.
void addRushJob(InstanceData& data, JobData job);

/// Release dates, due dates and downtime keep their dates; the schedule and its pins keep their working time.
/// Recorded work keeps its dates too, and so then does "now", which takes the pins along. Setting the earlier
/// calendar again restores the plan.
void setCalendar(InstanceData& data, std::optional<CalendarData> calendar);
/// The same with another time unit. Durations and pins keep their numbers.
void setCalendar(InstanceData& data, std::optional<CalendarData> calendar, const std::string& timeUnit);

/// After a change of a task or a stage: drops the pins, pinned processors, downtime and values by processor
/// that refer to nothing.
void dropStaleConstraints(InstanceData& data);

} // namespace cdads
