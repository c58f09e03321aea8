#pragma once

#include "core/model/plan_dates.h"

/// Dates as people write them. What throws, throws an InputError without a place.
namespace cdads {

/// The number that spreadsheets have for 1 January 1970.
inline constexpr int serialOf1970 = 25'569;

enum class DateOrder { DayFirst, MonthFirst };

/// Such as "2026-03-02 14:30", "2.3.2026", "3/2/26 2:30 pm", "Mon 2 Mar 2026", "2026年3月2日" or "2026-W10".
struct WrittenDate {
    /// 0 if it has none.
    int year = 0;
    /// With `isOrderOpen`, as they stand; else the day and the month.
    int first = 0;
    int second = 0;
    bool isOrderOpen = false;
    std::optional<int> secondOfDay{};
    /// `first` is the number of a week by ISO 8601. The date is its Monday, or at the end its Sunday.
    bool isWeek = false;
    /// Where the month's name means different months: a language for each of them, the first for `second`.
    std::vector<std::string> languages{};

    /// The order that it gives away, as 13/02/2026 does.
    std::optional<DateOrder> evidentOrder() const;
    bool isAmbiguous() const { return isOrderOpen && first != second && !evidentOrder(); }

    /// Without a time of day it is the day's start or its end. Without a year it is the one that lies nearest
    /// to `near`. Throws for a day that does not exist.
    Moment moment(DateOrder order, Edge edge, Moment near) const;
};

/// Nothing for other text, and for any plain number.
std::optional<WrittenDate> parseDate(std::string_view text);
/// The same, for a month's name in a language such as "pl".
std::optional<WrittenDate> parseDateIn(std::string_view language, std::string_view text);
/// For a text that is known to be a date. It also takes "20260302", and "2/3" without a year.
std::optional<WrittenDate> parseTerseDate(std::string_view text, std::string_view language = {});

/// From a spreadsheet's number for a date, such as 46083.5. A whole number is the day's start or its end.
Moment momentOfSerial(double serial, Edge edge);
double serialOf(Moment moment);

/// Throws unless it is a date. Without an `order` it also throws for an ambiguous one.
Moment readMoment(std::string_view text, std::optional<DateOrder> order, Edge edge, Moment near);

/// Throws like readMoment(). `text` is what the date was parsed from.
TypedDate typedDateOf(const WrittenDate& date, std::string_view text, std::optional<DateOrder> order,
                      Edge edge, Moment near);

/// A time of a plan as a user types it: a number, or with a calendar also a date.
Decimal readPlanTime(std::string_view text, const std::optional<Calendar>& calendar, Edge edge,
                     char decimalMark);
std::string writePlanTime(Decimal time, const std::optional<Calendar>& calendar, Edge edge, char decimalMark);

/// The same for a time that keeps its date as it is typed.
PlanTime readPlanDate(std::string_view text, const std::optional<Calendar>& calendar, DateKind kind,
                      char decimalMark);
std::string writePlanDate(const PlanTime& time, const std::optional<Calendar>& calendar, DateKind kind,
                          char decimalMark);

} // namespace cdads
