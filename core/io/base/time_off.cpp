#include "core/io/base/calendar_text.h"
#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/io/base/shift_text.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <algorithm>

namespace cdads {
namespace {

class TimeOffReader {
public:
    TimeOffReader(std::optional<DateOrder> order, Moment near) : order_(order), near_(near) {}

    /// A comma parts two entries only if the whole is none, since "March 2, 2026" has one too.
    void addEntries(std::string_view text) {
        if (text.empty() || addEntry(text)) {
            return;
        }
        for (const std::string_view part : splitAt(text, ',')) {
            if (!part.empty() && !addEntry(part)) {
                throw InputError(
                    "found " + inQuotes(part) +
                    ", expected a date such as 2026-04-03, or a span such as 2026-12-24 to 2026-12-31");
            }
        }
    }

    void moveInto(CalendarData& calendar) && {
        std::ranges::sort(days_);
        days_.erase(std::unique(days_.begin(), days_.end()), days_.end());
        calendar.holidays = std::move(days_);
        calendar.closures = std::move(closures_);
    }

private:
    std::optional<TypedDate> parse(std::string_view text, Edge edge) const {
        text = trimmed(text);
        std::optional<WrittenDate> date =
            std::ranges::all_of(text, isDigit) ? parseTerseDate(text) : parseDate(text);
        // Programs write a day as its midnight.
        if (date && date->secondOfDay == 0 && text.ends_with(":00:00")) {
            date->secondOfDay.reset();
        }
        return date ? std::optional(typedDateOf(*date, text, order_, edge, near_)) : std::nullopt;
    }

    bool addEntry(std::string_view text) {
        if (constexpr std::size_t longest = 200; text.size() > longest) {
            return false;
        }
        for (const std::string_view until : {" to ", " - ", "\u2013", " bis ", ".."}) {
            const std::size_t middle = text.find(until);
            if (middle == std::string_view::npos) {
                continue;
            }
            const std::optional<TypedDate> first = parse(text.substr(0, middle), Edge::Start);
            if (const auto last =
                    first ? parse(text.substr(middle + until.size()), Edge::End) : std::nullopt) {
                add(*first, *last, text);
                return true;
            }
        }
        return addHoursOfDay(text) || addDay(text);
    }

    /// With a time, the rest of that day.
    bool addDay(std::string_view text) {
        const std::optional<TypedDate> first = parse(text, Edge::Start);
        if (first) {
            const TypedDate midnight{Moment{dayOf(first->moment) + 1} * secondsPerDay, true};
            add(*first, first->isWholeDay ? *parse(text, Edge::End) : midnight, text);
        }
        return first.has_value();
    }

    /// "2026-06-02 12:00-16:00".
    bool addHoursOfDay(std::string_view text) {
        const std::string plain = plainShiftText(text);
        const std::size_t blank = plain.rfind(' ');
        if (blank == std::string::npos ||
            std::count(plain.begin() + std::ptrdiff_t(blank), plain.end(), '-') != 1) {
            return false;
        }
        const std::optional<TypedDate> day = parse(plain.substr(0, blank), Edge::Start);
        if (!day || !day->isWholeDay) {
            return false;
        }
        for (const Shift hours : readDayHours(plain.substr(blank))) {
            add({day->moment + hours.from * 60}, {day->moment + hours.to * 60}, text);
        }
        return true;
    }

    void add(TypedDate first, TypedDate last, std::string_view text) {
        if (last.moment <= first.moment) {
            throw InputError(inQuotes(text) + " ends before it begins");
        }
        const int days = first.isWholeDay && last.isWholeDay ? dayOf(last.moment) - dayOf(first.moment) : 0;
        if (std::ssize(days_) + std::ssize(closures_) + std::max(days, 1) > limits::holidays) {
            throw InputError("the limit is " + counted(limits::holidays, "holiday"));
        }
        for (int day = 0; day < days; ++day) {
            days_.push_back(dayOf(first.moment) + day);
        }
        if (days == 0) {
            closures_.push_back({first.moment, last.moment});
        }
    }

    std::optional<DateOrder> order_;
    Moment near_;
    std::vector<int> days_;
    std::vector<Period> closures_;
};

} // namespace

void readTimeOff(std::string_view text, std::optional<DateOrder> order, CalendarData& calendar) {
    std::string list(text);
    std::ranges::replace(list, '\n', ';');
    TimeOffReader reader(order, calendar.start);
    for (const std::string_view entries : splitAt(list, ';')) {
        reader.addEntries(entries);
    }
    std::move(reader).moveInto(calendar);
}

std::string writeTimeOff(const CalendarData& calendar, std::string_view separator) {
    const std::string days = writeHolidays(calendar.holidays, separator);
    const std::string closures = joined(calendar.closures, separator, [](Period closure) {
        return momentText(closure.from) + " to " + momentText(closure.to);
    });
    return days + std::string(days.empty() || closures.empty() ? "" : separator) + closures;
}

} // namespace cdads
