#pragma once

#include "core/model/instance_data.h"

/// What a planner does to the tasks' times: durations, times by processor, and waits. Each changes only the
/// data. Those that can refuse throw InputError.
namespace cdads {

/// The speed, in percent, at which a processor takes a task's `duration`.
inline constexpr int usualSpeed = 100;
int speedOf(const StageData& stage, int processor);

/// Rounded to the decimals of `duration`, or to as few more as keep it within 1 %.
Decimal timeAtSpeed(Decimal duration, int speed);

/// Unset if the processor cannot do the task.
std::optional<Decimal> timeOn(const TaskData& task, int processor);
/// Takes a time for every processor, and keeps none if all equal the duration.
void storeTimes(TaskData& task, std::vector<std::optional<Decimal>> times);

/// Whether it is pinned before "now". Edits for many jobs at once leave such tasks alone.
bool hasBegun(const InstanceData& data, TaskRef task);

/// For the stage's tasks that have not begun. A time that was typed for this processor changes in proportion.
void setProcessorSpeed(InstanceData& data, StageId stage, int processor, int speed);

/// Without a time, the processor cannot do the task. That is refused if the task is pinned to it.
void setTimeOn(InstanceData& data, TaskRef task, int processor, std::optional<Decimal> time);
/// A processor that could not do the task so far gets the time at its speed. Skipped tasks are passed over.
void setCanDo(InstanceData& data, TaskRef task, int processor, bool canDo);
bool isPinnedTo(const JobData& job, StageId stage, int processor);

/// The times by processor follow the duration, and a new task gets the processors' speeds. A duration of 0
/// removes the task with all its rules.
void setDurationAndSize(InstanceData& data, TaskRef task, Decimal duration, int size);
/// Whether it has a family, a wait or times by processor that would not come back with its duration.
bool hasRulesOfItsOwn(const TaskData& task, const StageData& stage);

/// For each job that has a task at the stage, and has not begun a later one.
void setAllWaits(InstanceData& data, StageId stage, Decimal wait);
/// The wait that all of those jobs have; nothing if they differ. A job's last task need not have it.
std::optional<Decimal> commonWait(const InstanceData& data, StageId stage);
/// Whether the job has no task after that stage, so that a wait there has no effect.
bool endsAt(const JobData& job, StageId stage);

} // namespace cdads
