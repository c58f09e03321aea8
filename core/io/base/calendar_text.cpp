#include "core/io/base/calendar_text.h"

#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/io/base/shift_text.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

constexpr std::array<std::string_view, 7> weekdayNames{"Monday", "Tuesday",  "Wednesday", "Thursday",
                                                       "Friday", "Saturday", "Sunday"};

} // namespace

std::vector<Shift> readDayShifts(std::string_view text) {
    std::vector<Shift> shifts = readShiftSpans(text, false);
    std::ranges::sort(shifts, {}, &Shift::from);
    return shifts;
}

std::string writeDayShifts(const std::vector<Shift>& shifts) {
    const auto clock = [](int minutes) { return fmt::format("{:02}:{:02}", minutes / 60, minutes % 60); };
    return joined(shifts, ", ", [&](Shift shift) {
        return clock(shift.from % minutesInADay) + '-' +
               clock(shift.to > minutesInADay ? shift.to - minutesInADay : shift.to);
    });
}

WeekShifts readWeekShifts(std::string_view text) {
    WeekShifts week;
    const std::string plain = plainShiftText(text);
    for (const std::string_view part : splitAt(plain, ';')) {
        const std::size_t times = std::min(part.find_first_of("0123456789"), part.size());
        const std::vector<int> weekdays = readWeekdayLists({std::string(part.substr(0, times))}).front();
        if (!part.empty() && (weekdays.empty() || times == part.size())) {
            throw InputError("found " + inQuotes(part) +
                             ", expected weekdays and their shifts, such as Mon-Fri 8:00-16:00");
        }
        for (const int weekday : weekdays) {
            std::ranges::copy(readDayShifts(part.substr(times)), std::back_inserter(week.at(weekday)));
            std::ranges::sort(week.at(weekday), {}, &Shift::from);
        }
    }
    return week;
}

std::string writeWeekShifts(const WeekShifts& shifts) {
    std::vector<std::string> parts;
    for (std::size_t first = 0, last = 0; first < shifts.size(); first = ++last) {
        while (last + 1 < shifts.size() && shifts.at(last + 1) == shifts.at(first)) {
            ++last;
        }
        if (!shifts.at(first).empty()) {
            parts.push_back(fmt::format(
                "{}{}{} {}", weekdayNames.at(first).substr(0, 3), last > first ? "-" : "",
                weekdayNames.at(last).substr(0, last > first ? 3 : 0), writeDayShifts(shifts.at(first))));
        }
    }
    return joined(parts, "; ", std::identity());
}

std::vector<int> readHolidays(std::string_view text, std::optional<DateOrder> order, Moment near) {
    std::string list(text);
    std::ranges::replace(list, '\n', ';');
    std::vector<int> days;
    for (const std::string_view span : splitAt(list, ';')) {
        if (span.empty()) {
            continue;
        }
        constexpr std::string_view until = " to ";
        const std::size_t middle = span.find(until);
        const int first = dayOf(readMoment(span.substr(0, middle), order, Edge::Start, near));
        const int last =
            middle == std::string_view::npos
                ? first
                : dayOf(readMoment(span.substr(middle + until.size()), order, Edge::Start, near));
        if (last < first || last - first + std::ssize(days) >= limits::holidays) {
            throw InputError(last < first ? inQuotes(span) + " ends before it begins"
                                          : "the limit is " + counted(limits::holidays, "holiday"));
        }
        for (int day = first; day <= last; ++day) {
            days.push_back(day);
        }
    }
    std::ranges::sort(days);
    days.erase(std::unique(days.begin(), days.end()), days.end());
    return days;
}

std::string writeHolidays(const std::vector<int>& days, std::string_view separator) {
    std::vector<std::string> spans;
    for (std::size_t first = 0, last = 0; first < days.size(); first = ++last) {
        while (last + 1 < days.size() && days[last + 1] == days[last] + 1) {
            ++last;
        }
        spans.push_back(dayText(days[first]) + (last > first ? " to " + dayText(days[last]) : ""));
    }
    return joined(spans, separator, std::identity());
}

Moment readStart(std::string_view text, std::optional<DateOrder> order) {
    if (const std::optional<WrittenDate> date = parseDate(text); date && date->year == 0) {
        throw InputError("found " + inQuotes(text) + ", expected the year too");
    }
    return readMoment(text, order, Edge::Start, 0);
}

WeekShifts usualShifts() {
    WeekShifts week;
    std::fill_n(week.begin(), 5, std::vector<Shift>{{8 * 60, 16 * 60}});
    return week;
}

} // namespace cdads
