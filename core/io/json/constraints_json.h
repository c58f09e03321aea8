#pragma once

#include "core/io/json/json_tree.h"
#include "core/model/instance_data.h"

/// The parts of instance JSON for pins, downtime and the calendar. The readers throw an InputError with the
/// line. The writers give members that begin with a comma, or nothing.
namespace cdads {

Decimal readJsonTime(const JsonValue& value, Notes& notes);

/// Files count processors from 1. A list comes back ascending, and is written without a comma before it.
int readProcessorJson(const JsonValue& value, int processors);
std::vector<int> readProcessorsJson(const JsonValue& list, int processors);
std::string writeProcessorsJson(const std::vector<int>& processors);

/// Nothing if the object lacks the key.
std::optional<TypedDate> readTypedDateJson(const JsonValue& object, std::string_view key, Edge edge);
std::string writeTypedDateJson(std::string_view key, const std::optional<TypedDate>& date, Edge edge);

std::vector<DowntimeData> readDowntimeJson(const JsonValue& periods, int processors, Notes& notes);
/// Puts each of the periods outside the shifts at its place among the others.
void insertOffShiftDowntimeJson(const JsonValue& periods, StageData& stage, Notes& notes);
std::string writeDowntimeJson(const std::vector<DowntimeData>& periods);

/// From the object of a task. Nothing if that has no pin, or is skipped.
std::optional<PinData> readPinJson(const JsonValue& object, const TaskData& task, StageId stage,
                                   int processors, Notes& notes);
std::string writePinJson(const PinData& pin);

/// As version 1 means it.
CalendarData readCalendarJson(const JsonValue& calendar, const std::string& timeUnit, Notes& notes);
CalendarData readCalendarJson(const JsonValue& calendar, const std::string& timeUnit, int version,
                              Notes& notes);
std::string writeCalendarJson(const CalendarData& calendar);

} // namespace cdads
