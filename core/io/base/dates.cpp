#include "core/io/base/dates.h"

#include "core/io/base/languages.h"
#include "core/io/base/numbers.h"
#include "core/model/input_error.h"
#include "core/model/validation.h"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>

namespace cdads {
namespace {

/// The week with 4 January is the first of its year.
int mondayOfWeek(int year, int week) {
    using namespace std::chrono;
    const auto fourth =
        static_cast<int>(sys_days(std::chrono::year(year) / January / 4).time_since_epoch().count());
    return fourth - weekdayOf(fourth) + 7 * (week - 1);
}

Moment momentOfWeek(const WrittenDate& date, Edge edge, Moment near) {
    using namespace std::chrono;
    const int halfYearBefore = dayOf(near) - 182;
    int year =
        date.year != 0 ? date.year : static_cast<int>(year_month_day(sys_days(days(halfYearBefore))).year());
    year += date.year == 0 && mondayOfWeek(year, date.first) < halfYearBefore ? 1 : 0;
    if (date.first < 1 || mondayOfWeek(year, date.first) >= mondayOfWeek(year + 1, 1)) {
        throw InputError(fmt::format("there is no week {} in {}", date.first, year));
    }
    return Moment{mondayOfWeek(year, date.first) + (edge == Edge::End ? 7 : 0)} * secondsPerDay;
}

/// Nothing for a number.
std::optional<TypedDate> typedPlanDate(std::string_view text, const std::optional<Calendar>& calendar,
                                       Edge edge) {
    const std::optional<WrittenDate> date = parseDate(text);
    if (date && !calendar) {
        throw InputError(
            "found a date, but the plan has no calendar; expected a time since the start, such as 120");
    }
    if (date) {
        return typedDateOf(*date, text, std::nullopt, edge, calendar->data().start);
    }
    if (calendar &&
        text.find_first_not_of("0123456789.,", text.starts_with('-') ? 1 : 0) != std::string_view::npos) {
        throw InputError("found " + inQuotes(text) + ", expected a date such as 2026-03-02 14:30");
    }
    return std::nullopt;
}

} // namespace

std::optional<DateOrder> WrittenDate::evidentOrder() const {
    if (!isOrderOpen || (first > 12) == (second > 12)) {
        return std::nullopt;
    }
    return first > 12 ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

Moment WrittenDate::moment(DateOrder order, Edge edge, Moment near) const {
    using namespace std::chrono;
    if (isWeek) {
        return momentOfWeek(*this, edge, near);
    }
    const bool isTurned = isOrderOpen && order == DateOrder::MonthFirst;
    const auto dayOfMonth = static_cast<unsigned>(isTurned ? second : first);
    const auto monthOfYear = static_cast<unsigned>(isTurned ? first : second);
    const auto dateIn = [&](int inYear) {
        return std::chrono::year(inYear) / month(monthOfYear) / day(dayOfMonth);
    };
    const year_month_day halfYearBefore{sys_days(days(dayOf(near) - 182))};
    year_month_day date = dateIn(year != 0 ? year : static_cast<int>(halfYearBefore.year()));
    if (year == 0 && date < halfYearBefore) {
        date = dateIn(static_cast<int>(halfYearBefore.year()) + 1);
    }
    if (!date.ok()) {
        throw InputError(fmt::format("there is no day {} in month {} of {}", dayOfMonth, monthOfYear,
                                     static_cast<int>(date.year())));
    }
    return Moment{sys_days(date).time_since_epoch().count()} * secondsPerDay +
           secondOfDay.value_or(edge == Edge::End ? secondsPerDay : 0);
}

Moment momentOfSerial(double serial, Edge edge) {
    const bool isWholeDay = serial == std::floor(serial);
    return std::llround((serial - serialOf1970 + (isWholeDay && edge == Edge::End ? 1 : 0)) * secondsPerDay);
}

double serialOf(Moment moment) {
    return serialOf1970 + static_cast<double>(moment) / secondsPerDay;
}

Moment readMoment(std::string_view text, std::optional<DateOrder> order, Edge edge, Moment near) {
    const std::optional<WrittenDate> date = parseTerseDate(text);
    if (!date || (date->year == 0 && !parseDate(text))) {
        throw InputError("found " + inQuotes(text) + ", expected a date such as 2026-03-02 14:30");
    }
    return typedDateOf(*date, text, order, edge, near).moment;
}

TypedDate typedDateOf(const WrittenDate& date, std::string_view text, std::optional<DateOrder> order,
                      Edge edge, Moment near) {
    if (!date.languages.empty()) {
        throw InputError(fmt::format("{} is ambiguous: that name means one month in {} and another in {}",
                                     inQuotes(text), languageName(date.languages[0]),
                                     languageName(date.languages[1])));
    }
    if (date.isAmbiguous() && !order) {
        throw InputError(fmt::format("{} is ambiguous: it is {} if the day comes first, and else {}",
                                     inQuotes(text),
                                     dayText(dayOf(date.moment(DateOrder::DayFirst, Edge::Start, near))),
                                     dayText(dayOf(date.moment(DateOrder::MonthFirst, Edge::Start, near)))));
    }
    try {
        return {date.moment(order.value_or(date.evidentOrder().value_or(DateOrder::DayFirst)), edge, near),
                !date.secondOfDay};
    } catch (const InputError& error) {
        throw InputError(error.cause() + "; found " + inQuotes(text));
    }
}

Decimal readPlanTime(std::string_view text, const std::optional<Calendar>& calendar, Edge edge,
                     char decimalMark) {
    return readPlanDate(text, calendar, edge == Edge::Start ? DateKind::DowntimeStart : DateKind::DowntimeEnd,
                        decimalMark)
        .work;
}

PlanTime readPlanDate(std::string_view text, const std::optional<Calendar>& calendar, DateKind kind,
                      char decimalMark) {
    text = trimmed(text);
    if (const std::optional<TypedDate> date = typedPlanDate(text, calendar, edgeOf(kind))) {
        return planTimeOf(*date, *calendar, kind);
    }
    const Decimal time = readNumber(text, decimalMark).value;
    return {kind == DateKind::Due ? validDue(time) : validTime(time)};
}

std::string writePlanDate(const PlanTime& time, const std::optional<Calendar>& calendar, DateKind kind,
                          char decimalMark) {
    const std::optional<TypedDate> date = dateOf(time, calendar, kind);
    return date ? typedDateText(*date, edgeOf(kind)) : time.work.toString(std::string(1, decimalMark));
}

std::string writePlanTime(Decimal time, const std::optional<Calendar>& calendar, Edge edge,
                          char decimalMark) {
    const std::optional<Moment> moment = calendar ? calendar->momentAt(time, edge) : std::nullopt;
    return moment ? momentText(*moment) : time.toString(std::string(1, decimalMark));
}

} // namespace cdads
