#pragma once

#include "core/io/base/dates.h"
#include "core/model/instance_data.h"

/// Shifts and holidays as people write them. The readers throw an InputError without a place.
namespace cdads {

// These three readers take the text by the letter, as documents of version 1 mean it: times are on the
// 24-hour clock, entries for one weekday add up, and a holiday is a whole day.

/// "8:00-12:00, 13:00-17:00". One that ends no later than it begins ends on the next day.
std::vector<Shift> readDayShifts(std::string_view text);
std::string writeDayShifts(const std::vector<Shift>& shifts);

/// "Mon-Fri 8:00-16:00; Sat 8:00-12:00".
WeekShifts readWeekShifts(std::string_view text);
std::string writeWeekShifts(const WeekShifts& shifts);

/// Dates, or spans such as "2026-12-24 to 2026-12-31", between semicolons or on lines of their own.
std::vector<int> readHolidays(std::string_view text, std::optional<DateOrder> order, Moment near);
std::string writeHolidays(const std::vector<int>& days, std::string_view separator = "; ");

// These take the text as people mean it. docs/calendar.md has the rules.

/// Such as "9-5", "9am-5pm", "0800-1600" or "22:00-2:00, 2:30-6:00".
std::vector<Shift> readDayHours(std::string_view text);

/// Sets the shifts and the special days, from a text such as "Mon-Fri 9-5; Fri 9-12; 2026-06-06 8-12".
void readWorkingHours(std::string_view text, std::optional<DateOrder> order, CalendarData& calendar);
std::string writeWorkingHours(const CalendarData& calendar);
std::string writeSpecialDays(const std::vector<SpecialDay>& days, std::string_view separator = "; ");

/// The same text for one stage. Dates without a year are taken near the calendar's start.
StageShifts readStageShifts(std::string_view text, std::optional<DateOrder> order,
                            const std::optional<CalendarData>& calendar);
std::string writeStageShifts(const StageShifts& shifts);

/// Sets the holidays and the closures, from a text such as "2026-04-03; 2026-06-02 12:00 to 16:00".
void readTimeOff(std::string_view text, std::optional<DateOrder> order, CalendarData& calendar);
std::string writeTimeOff(const CalendarData& calendar, std::string_view separator = "; ");

/// A date that must have its year.
Moment readStart(std::string_view text, std::optional<DateOrder> order);

/// Monday to Friday, 8:00 to 16:00.
WeekShifts usualShifts();

} // namespace cdads
