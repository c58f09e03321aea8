#include "core/io/base/calendar_text.h"
#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/io/base/shift_text.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <algorithm>
#include <map>

namespace cdads {
namespace {

/// The weekdays or the date, and the hours after them.
struct HoursEntry {
    std::string days;
    std::optional<int> date;
    /// Nothing for a date that has the usual hours.
    std::optional<std::vector<Shift>> shifts;
};

/// In the early morning, soon after a shift that reaches into the night.
bool continuesNight(Shift before, Shift next) {
    constexpr int longestBreak = 4 * 60;
    const int pause = next.from + minutesInADay - before.to;
    return next.from < before.from && pause >= -longestHandover && pause <= longestBreak &&
           next.to <= minutesInADay / 2;
}

/// Sorts the shifts, and lets each begin when the one before it ends.
void trimHandovers(std::vector<Shift>& shifts) {
    std::ranges::sort(shifts, {}, &Shift::from);
    int end = 0;
    for (Shift& shift : shifts) {
        shift.from = std::max(shift.from, end);
        end = std::max(end, shift.to);
    }
    std::erase_if(shifts, [](Shift shift) { return shift.from >= shift.to; });
}

void trimHandoversAtNight(WeekShifts& week) {
    for (std::size_t weekday = 0; weekday < week.size(); ++weekday) {
        const std::vector<Shift>& tomorrow = week.at((weekday + 1) % week.size());
        if (week.at(weekday).empty() || tomorrow.empty()) {
            continue;
        }
        Shift& night = week.at(weekday).back();
        const int morning = tomorrow.front().from + minutesInADay;
        if (night.to > morning && night.to - morning <= longestHandover && night.from < morning) {
            night.to = morning;
        }
    }
}

/// Hours that share more than a handover with the earlier ones are meant to replace them.
bool overridesHours(const std::vector<Shift>& later, const std::vector<Shift>& earlier) {
    return later.empty() || std::ranges::any_of(later, [&](Shift one) {
               return std::ranges::any_of(earlier, [&](Shift other) {
                   const int shared = std::min(one.to, other.to) - std::max(one.from, other.from);
                   return shared > longestHandover || shared == one.to - one.from;
               });
           });
}

/// The end of an earlier entry for the same days tells whether "2-10" is in the afternoon.
std::vector<Shift> dayHoursAfter(int endBefore, std::string_view text) {
    const std::string plain = plainShiftText(trimmed(text));
    if (plain == "off" || plain == "closed") {
        return {};
    }
    std::vector<Shift> shifts = readShiftSpans(plain, true, endBefore);
    for (std::size_t index = 1; index < shifts.size(); ++index) {
        if (continuesNight(shifts[index - 1], shifts[index])) {
            shifts[index] = {shifts[index].from + minutesInADay, shifts[index].to + minutesInADay};
        }
    }
    trimHandovers(shifts);
    return shifts;
}

/// The hours are the words at the end that leave a date before them.
std::optional<HoursEntry> parseDatedEntry(std::string_view text, std::optional<DateOrder> order,
                                          Moment near) {
    for (std::size_t end = text.size(); end != std::string_view::npos && end > 0;
         end = text.rfind(' ', end - 1)) {
        const std::string_view day = text.substr(0, end);
        const std::optional<WrittenDate> date = parseDate(day);
        // "Mar 8-16" is a Tuesday in Spain, and "Sat 8-12 13" is no date either.
        const bool hasWholeYear = date && day.find(std::to_string(date->year)) != std::string_view::npos;
        if (hasWholeYear && date->year != 0 && !date->secondOfDay && !date->isWeek) {
            const std::string_view hours = trimmed(text.substr(end));
            return HoursEntry{{},
                              dayOf(typedDateOf(*date, day, order, Edge::Start, near).moment),
                              hours.empty() ? std::nullopt : std::optional(readDayHours(hours))};
        }
    }
    return std::nullopt;
}

/// Hours without days are for the days before them, or else for Monday to Friday.
HoursEntry weeklyEntry(std::string_view written, std::string days, std::string_view hours,
                       const HoursEntry* previous) {
    if (hours.empty() || (days.empty() && previous != nullptr && previous->date)) {
        throw InputError("found " + inQuotes(written) +
                         ", expected weekdays and their shifts, such as Mon-Fri 8:00-16:00");
    }
    if (days.empty()) {
        days = previous != nullptr ? previous->days : "mon-fri ";
    }
    const bool continuesDays =
        previous != nullptr && previous->days == days && previous->shifts && !previous->shifts->empty();
    return {std::move(days), {}, dayHoursAfter(continuesDays ? previous->shifts->back().to : 0, hours)};
}

/// "Mon-Thu 8-16, Fri 8-12" is two entries.
void appendWeeklyEntries(std::string_view written, std::vector<HoursEntry>& entries) {
    const std::string text = plainShiftText(written);
    if (text == "24/7" || text == "24x7" || text == "24/5") {
        entries.push_back({text == "24/5" ? "mon-fri" : "mon-sun", {}, {{{0, minutesInADay}}}});
        return;
    }
    std::string days;
    std::string hours;
    const auto finishEntry = [&] {
        entries.push_back(weeklyEntry(written, days, hours, entries.empty() ? nullptr : &entries.back()));
        days.clear();
        hours.clear();
    };
    for (std::string_view word : splitAt(text, ' ')) {
        const std::size_t digit = word == "off" || word == "closed" ? 0 : word.find_first_of("0123456789");
        if (const std::string_view name = word.substr(0, std::min(digit, word.find(':'))); !name.empty()) {
            if (!hours.empty()) {
                finishEntry();
            }
            days.append(name == "daily" ? "mon-sun" : name).append(" ");
        }
        hours.append(word.substr(std::min(digit, word.size()))).append(digit < word.size() ? " " : "");
    }
    finishEntry();
}

std::vector<HoursEntry> hoursEntriesOf(std::string_view text, std::optional<DateOrder> order, Moment near) {
    std::string list(text);
    std::ranges::replace(list, '\n', ';');
    std::vector<HoursEntry> entries;
    for (const std::string_view part : splitAt(list, ';')) {
        if (entries.size() > limits::holidays) {
            throw InputError("the limit is " + counted(limits::holidays, "day") + " with their own shifts");
        }
        if (std::optional<HoursEntry> dated = parseDatedEntry(part, order, near)) {
            entries.push_back(std::move(*dated));
        } else if (!part.empty()) {
            appendWeeklyEntries(part, entries);
        }
    }
    return entries;
}

} // namespace

std::vector<Shift> readDayHours(std::string_view text) {
    return dayHoursAfter(0, text);
}

void readWorkingHours(std::string_view text, std::optional<DateOrder> order, CalendarData& calendar) {
    const std::vector<HoursEntry> entries = hoursEntriesOf(text, order, calendar.start);
    std::vector<std::string> dayLists;
    std::ranges::transform(entries, std::back_inserter(dayLists), &HoursEntry::days);
    const std::vector<std::vector<int>> weekdays = readWeekdayLists(dayLists);
    WeekShifts week;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        for (const int weekday : weekdays[index]) {
            std::vector<Shift>& shifts = week.at(weekday);
            if (overridesHours(*entries[index].shifts, shifts)) {
                shifts.clear();
            }
            std::ranges::copy(*entries[index].shifts, std::back_inserter(shifts));
            trimHandovers(shifts);
        }
    }
    trimHandoversAtNight(week);
    const auto* const firstWorkday = std::ranges::find_if_not(week, &std::vector<Shift>::empty);
    std::map<int, std::vector<Shift>> special;
    for (const HoursEntry& entry : entries) {
        if (entry.date) {
            special[*entry.date] =
                entry.shifts.value_or(firstWorkday != week.end() ? *firstWorkday : week.front());
        }
    }
    calendar.shifts = std::move(week);
    calendar.specialDays.clear();
    for (auto& [day, shifts] : special) {
        calendar.specialDays.push_back({day, std::move(shifts)});
    }
}

std::string writeWorkingHours(const CalendarData& calendar) {
    return writeWeekShifts(calendar.shifts) + (calendar.specialDays.empty() ? "" : "; ") +
           writeSpecialDays(calendar.specialDays);
}

std::string writeSpecialDays(const std::vector<SpecialDay>& days, std::string_view separator) {
    return joined(days, separator, [](const SpecialDay& special) {
        return dayText(special.day) + ' ' + (special.shifts.empty() ? "off" : writeDayShifts(special.shifts));
    });
}

StageShifts readStageShifts(std::string_view text, std::optional<DateOrder> order,
                            const std::optional<CalendarData>& calendar) {
    CalendarData read{.start = calendar ? calendar->start : 0};
    readWorkingHours(text, order, read);
    return {std::move(read.shifts), std::move(read.specialDays)};
}

std::string writeStageShifts(const StageShifts& shifts) {
    return writeWorkingHours({.shifts = shifts.week, .specialDays = shifts.specialDays});
}

} // namespace cdads
