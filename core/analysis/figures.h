#pragma once

#include "core/model/instance.h"
#include "core/model/schedule.h"

#include <optional>

/// Key figures of a valid schedule.
namespace cdads {

/// How far the makespan lies above the bound, in percent of the bound. It is rounded up to `decimals`, so
/// that "at most this far from the best" stays true and only a proven optimum shows as 0.
Decimal gapPercent(Time makespan, Time lowerBound, int decimals = 1);

/// The stage's processor time from 0 until then, without downtime and closed hours.
Time availableTime(const Instance& instance, StageId stage, Time until);

/// The share of that, up to the makespan, that the tasks need on their quickest processors. useOf() tells
/// what they take in a schedule.
double utilisation(const Instance& instance, StageId stage, Time makespan);

/// The job's last task before `stage`; null if it has none.
const ScheduledTask* previousTask(const Schedule& schedule, JobId job, StageId stage);

/// The end of that task, or 0.
Time readyTime(const Schedule& schedule, JobId job, StageId stage);

/// The sum of the times by which jobs end after their due dates. Nothing if no job has one.
std::optional<Time> totalTardiness(const Instance& instance, const Schedule& schedule);

} // namespace cdads
