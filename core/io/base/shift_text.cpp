#include "core/io/base/shift_text.h"

#include "core/io/base/languages.h"
#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace cdads {
namespace {

constexpr int halfDay = minutesInADay / 2;

struct ClockTime {
    int minutes = 0;
    /// It has "am" or "pm".
    bool hasHalfDay = false;
    /// Such as 5 or 5:30, but not 05:30 or 17: it may be meant on the 12-hour clock.
    bool isOpen = false;
    bool hasMinutes = false;
};

std::optional<int> twoDigitNumber(std::string_view digits) {
    int value = 0;
    const bool isShort = !digits.empty() && digits.size() <= 2 && std::ranges::all_of(digits, isDigit);
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return isShort ? std::optional(value) : std::nullopt;
}

/// "8", "8:30", "8.30", "8h30", "0830" or "8:30pm".
std::optional<ClockTime> parseClockTime(std::string_view text) {
    const bool isAfternoon = text.ends_with("pm");
    const bool hasHalfDay = isAfternoon || text.ends_with("am");
    text.remove_suffix(hasHalfDay ? 2 : 0);
    text.remove_suffix(text.ends_with('h') ? 1 : 0);
    const std::size_t mark = text.find_first_of(":.h");
    const bool isJoined = mark == std::string_view::npos && text.size() > 2;
    const std::string_view hourText = text.substr(0, isJoined ? text.size() - 2 : mark);
    const std::string_view minuteText =
        text.substr(std::min(text.size(), hourText.size() + (isJoined ? 0 : 1)));
    const std::optional<int> hours = twoDigitNumber(hourText);
    const std::optional<int> minutes = hourText == text ? 0 : twoDigitNumber(minuteText);
    // 8.5 could be five past eight or half past.
    const bool isDecimal = mark != std::string_view::npos && text[mark] == '.' && minuteText.size() != 2;
    if (!hours || !minutes || minutes >= 60 || isDecimal || *hours * 60 + *minutes > minutesInADay ||
        (hasHalfDay && (hours < 1 || hours > 12))) {
        return std::nullopt;
    }
    const int total = hasHalfDay ? *hours % 12 * 60 + (isAfternoon ? halfDay : 0) : *hours * 60;
    return ClockTime{total + *minutes, hasHalfDay, !hasHalfDay && hourText.front() != '0' && hours <= 12,
                     hourText != text};
}

/// `before` is the end of the shift that is listed before this one, or 0.
void settleHalfDays(ClockTime& from, ClockTime& to, int before, std::string_view span) {
    if (from.isOpen && to.hasHalfDay) {
        // "3-11pm" and "10-6am" are shifts of eight hours.
        const int length = (to.minutes - from.minutes + minutesInADay) % minutesInADay;
        from.minutes = (from.minutes + (length > halfDay ? halfDay : 0)) % minutesInADay;
        return;
    }
    const int pauseIfLate = from.minutes + halfDay - before;
    const bool followsMorning = before <= halfDay + 120 && pauseIfLate >= 0 && from.minutes < 6 * 60;
    const bool followsDirectly =
        pauseIfLate >= -longestHandover && pauseIfLate <= 120 && from.minutes < halfDay;
    if (from.isOpen && to.isOpen && from.minutes + longestHandover < before &&
        (followsMorning || followsDirectly)) {
        from.minutes += halfDay;
    }
    // Written documents have 10:00-10:00 for a shift of a whole day.
    const bool isEndOpen = to.isOpen && (!to.hasMinutes || to.minutes < 10 * 60);
    if (isEndOpen && from.isOpen && to.minutes == from.minutes) {
        throw InputError(
            fmt::format("{} is ambiguous: it could last 12 or 24 hours; expected a shift such as "
                        "07:00-19:00 or 07:00-07:00",
                        inQuotes(span)));
    }
    if (isEndOpen && (from.isOpen || from.hasHalfDay) && to.minutes < from.minutes &&
        to.minutes + halfDay > from.minutes) {
        to.minutes += halfDay;
    }
}

void replaceEach(std::string& text, std::initializer_list<std::string_view> forms, std::string_view plain) {
    for (const std::string_view form : forms) {
        for (std::size_t at = text.find(form); at != std::string::npos; at = text.find(form, at)) {
            text.replace(at, form.size(), plain);
        }
    }
}

} // namespace

std::string plainShiftText(std::string_view written) {
    if (constexpr std::size_t longest = 5'000; written.size() > longest) {
        throw InputError(fmt::format("the limit is {} a day", counted(limits::shifts, "shift")));
    }
    std::string text = spellingKey(written);
    std::ranges::transform(text, text.begin(), [](char letter) {
        return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    });
    replaceEach(text, {"\u2013", "\u2014", "~", "\u301C", " to ", " bis ", " -", "- "}, "-");
    replaceEach(text, {",", "&", " and ", " uhr"}, " ");
    replaceEach(text, {"a.m.", "a.m", " am"}, "am");
    replaceEach(text, {"p.m.", "p.m", " pm"}, "pm");
    replaceEach(text, {" -"}, "-");
    return text;
}

std::vector<Shift> readShiftSpans(std::string_view text, bool guessesHalfDay, int endBefore) {
    std::vector<Shift> shifts;
    const std::string plain = plainShiftText(text);
    for (const std::string_view span : splitAt(plain, ' ')) {
        if (span.empty()) {
            continue;
        }
        const std::vector<std::string_view> ends = splitAt(span == "24h" ? "0-24" : span, '-');
        std::optional<ClockTime> from = parseClockTime(ends.front());
        std::optional<ClockTime> to = parseClockTime(ends.back());
        if (ends.size() != 2 || !from || !to || from->minutes == minutesInADay) {
            throw InputError("found " + inQuotes(span) + ", expected a shift such as 8:00-16:00");
        }
        if (guessesHalfDay) {
            settleHalfDays(*from, *to, shifts.empty() ? endBefore : shifts.back().to, span);
        }
        shifts.push_back({from->minutes, to->minutes + (to->minutes <= from->minutes ? minutesInADay : 0)});
    }
    return shifts;
}

std::vector<std::vector<int>> readWeekdayLists(const std::vector<std::string>& lists) {
    const auto forEachSpan = [&](auto visit) {
        for (std::size_t list = 0; list < lists.size(); ++list) {
            for (const std::string_view span : splitAt(lists[list], ' ')) {
                if (!span.empty()) {
                    visit(list, splitAt(span, '-'));
                }
            }
        }
    };
    std::vector<std::string> words;
    forEachSpan([&](std::size_t, const std::vector<std::string_view>& ends) {
        words.emplace_back(ends.front());
        words.emplace_back(ends.back());
    });
    const std::vector<int> days = weekdaysNamed(words);
    if (days.size() != words.size()) {
        const auto unknown = std::ranges::find_if(
            words, [](const std::string& word) { return weekdaysNamed({word}).empty(); });
        throw InputError("found " + inQuotes(unknown != words.end() ? *unknown : words.back()) +
                         ", expected a weekday such as Mon");
    }
    std::vector<std::vector<int>> weekdays(lists.size());
    forEachSpan([&, day = days.begin()](std::size_t list, const std::vector<std::string_view>&) mutable {
        for (weekdays[list].push_back(day[0]); weekdays[list].back() != day[1];) {
            weekdays[list].push_back((weekdays[list].back() + 1) % 7);
        }
        day += 2;
    });
    return weekdays;
}

} // namespace cdads
