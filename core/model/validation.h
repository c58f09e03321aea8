#pragma once

#include "core/model/instance_data.h"

#include <cstdint>

/// The rules that an instance must obey. Each throws an InputError without a place, so that a reader can
/// apply it to a single value and add the line.
namespace cdads {

int validJobCount(std::int64_t count);
int validStageCount(std::int64_t count);
int validTaskCount(std::int64_t count);
int validProcessorCount(std::int64_t count);
Decimal validTime(Decimal time);
/// Unlike other times, it may be negative.
Decimal validDue(Decimal time);

/// A skipped task holds nothing, so any size is accepted for it and replaced by 1.
TaskData validTask(Decimal duration, std::int64_t size, int processors);

int validWeight(std::int64_t weight);
void validateDowntime(const DowntimeData& period, int processors);
void validateRepetition(const DowntimeData& period, bool hasCalendar);
/// `before` is the job's record before it, or null.
void validateWorkRecord(const WorkRecord& record, const WorkRecord* before, const TaskData& task,
                        int processors);
void validatePin(const PinData& pin, const TaskData& task, int processors);

int validChangeoverRuleCount(std::int64_t count);
int validSpeed(std::int64_t percent);
/// Its durations by processor, and its wait.
void validateTaskRules(const TaskData& task, int processors);
/// Its processors' names and speeds, its changeovers and its shifts.
void validateStageRules(const StageData& stage, const std::optional<CalendarData>& calendar);

/// Applies all of the above, and names the job and stage at fault.
void validate(const InstanceData& data);

} // namespace cdads
