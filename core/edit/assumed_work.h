#pragma once

#include "core/model/instance.h"

/// Work that nobody has reported, and that is taken to have gone as planned. It yields to every report.
/// Where they take `plan`, that is the instance of `data` as it is before the call.
namespace cdads {

/// After the task's other records.
void insertRecord(JobData& job, WorkRecord record);
/// For a task that starts before `now`.
WorkRecord assumedRecord(const ScheduledTask& task, TimeScale scale, Time now);

/// Forgets what is assumed from `time` on, unless reported work follows it on its processor or in its job.
void releaseAssumedWork(InstanceData& data, Decimal time);

/// Takes the tasks of a job before a reported one as done by then: at their `places` where those are early
/// enough, and else directly before it.
void assumeWorkBeforeReports(InstanceData& data, const Instance& plan, const Schedule& places);

/// Shifts assumed work later, in its order, until it is clear of reported work and downtime. Work that would
/// then start after now loses its record.
void shiftAssumedWork(InstanceData& data, const Instance& plan);

} // namespace cdads
