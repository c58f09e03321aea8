#include "core/model/calendar.h"

#include "core/model/input_error.h"
#include "core/model/limits.h"
#include "core/model/time_unit.h"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <map>
#include <utility>

namespace cdads {
namespace {

constexpr int minutesPerDay = 1'440;
constexpr std::int64_t secondsPerWeek = 7 * secondsPerDay;
/// The start of the year 1900.
constexpr Moment firstMoment = -2'208'988'800;

std::int64_t divideRoundingDown(std::int64_t amount, std::int64_t divisor) {
    return amount / divisor - (amount % divisor < 0 ? 1 : 0);
}

Moment momentOf(int day, int minutes) {
    return Moment{day} * secondsPerDay + minutes * 60;
}

/// `freeFrom` is when the shifts of the day before end.
void requireSoundDay(const std::vector<Shift>& shifts, int freeFrom, std::string_view day) {
    if (std::ssize(shifts) > limits::shifts) {
        throw InputError(fmt::format("the limit is {} a day", counted(limits::shifts, "shift")));
    }
    for (const Shift shift : shifts) {
        if (shift.from < freeFrom || shifts.front().from >= minutesPerDay || shift.to <= shift.from ||
            shift.to > std::min(shift.from, minutesPerDay) + minutesPerDay) {
            throw InputError(fmt::format(
                "a shift on {} begins before the one before it ends, or has no proper length", day));
        }
        freeFrom = shift.to;
    }
}

void requireSoundExceptions(const CalendarData& data) {
    if (data.holidays.size() + data.closures.size() + data.specialDays.size() > limits::holidays) {
        throw InputError("the limit is " + counted(limits::holidays, "holiday"));
    }
    if (std::ranges::adjacent_find(data.holidays, std::greater_equal()) != data.holidays.end()) {
        throw InputError("the holidays must be in ascending order, each of them once");
    }
    if (std::ranges::adjacent_find(data.specialDays, std::greater_equal(), &SpecialDay::day) !=
        data.specialDays.end()) {
        throw InputError("the days with their own shifts must be in ascending order, each of them once");
    }
    for (const Period closure : data.closures) {
        if (closure.from >= closure.to || closure.from < firstMoment || closure.to > lastMoment + 1) {
            throw InputError("a time off must end after it begins, between the years 1900 and 9999");
        }
    }
    for (const SpecialDay& special : data.specialDays) {
        requireSoundDay(special.shifts, 0, dayText(special.day));
    }
}

/// The last moment from `low` on that passes a test, which `low` passes and `high` fails.
template <typename Test>
Moment lastPassing(Moment low, Moment high, Test passes) {
    while (high - low > 1) {
        const Moment middle = low + (high - low) / 2;
        (passes(middle) ? low : high) = middle;
    }
    return low;
}

} // namespace

int dayOf(Moment moment) {
    return static_cast<int>(divideRoundingDown(moment, secondsPerDay));
}

int weekdayOf(int day) {
    // 1970 began on a Thursday.
    return (day % 7 + 10) % 7;
}

std::string_view weekdayName(int weekday) {
    constexpr std::array names{"Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"};
    return names.at(weekday);
}

std::string dayText(int day) {
    const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(day))};
    return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()),
                       static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
}

std::string momentText(Moment moment) {
    const std::int64_t seconds = moment - momentOf(dayOf(moment), 0);
    return fmt::format("{} {:02}:{:02}{}", dayText(dayOf(moment)), seconds / 3'600, seconds / 60 % 60,
                       seconds % 60 != 0 ? fmt::format(":{:02}", seconds % 60) : "");
}

std::string typedDateText(TypedDate date, Edge edge) {
    return date.isWholeDay ? dayText(dayOf(date.moment) - (edge == Edge::End ? 1 : 0))
                           : momentText(date.moment);
}

Calendar::Calendar(CalendarData data, std::string_view timeUnit) : data_(std::move(data)) {
    const std::optional<TimeUnit> unit = parseTimeUnit(timeUnit);
    if (!unit || unit == TimeUnit::Days) {
        throw InputError(fmt::format("a calendar needs the time unit s, min or h, but the plan has {}",
                                     timeUnit.empty() ? "none" : inQuotes(timeUnit)));
    }
    secondsInUnit_ = secondsIn(*unit);
    if (data_.start < firstMoment || data_.start > lastMoment) {
        throw InputError("the calendar must start between the years 1900 and 9999");
    }
    requireSoundExceptions(data_);
    requireSoundShifts();
    for (int weekday = 0; weekday < 7; ++weekday) {
        beforeWeekday_.at(weekday + 1) = beforeWeekday_.at(weekday);
        for (const Shift shift : data_.shifts.at(weekday)) {
            beforeWeekday_.at(weekday + 1) += (shift.to - shift.from) * 60;
        }
    }
    if (beforeWeekday_.back() == 0) {
        throw InputError("the calendar has no shift; expected one on at least one weekday");
    }
    closedDays_ = data_.holidays;
    std::ranges::transform(data_.specialDays, std::back_inserter(closedDays_), &SpecialDay::day);
    std::ranges::sort(closedDays_);
    closedDays_.erase(std::unique(closedDays_.begin(), closedDays_.end()), closedDays_.end());
    for (const int day : closedDays_) {
        lostToClosedDays_.push_back(lostToClosedDays_.back() + beforeWeekday_.at(weekdayOf(day) + 1) -
                                    beforeWeekday_.at(weekdayOf(day)));
    }
    deriveOverrides();
    workedAtStart_ = workedUntil(data_.start);
}

void Calendar::requireSoundShifts() const {
    for (int weekday = 0; weekday < 7; ++weekday) {
        const std::vector<Shift>& yesterday = data_.shifts.at((weekday + 6) % 7);
        requireSoundDay(data_.shifts.at(weekday),
                        yesterday.empty() ? 0 : std::max(0, yesterday.back().to - minutesPerDay),
                        weekdayName(weekday));
    }
}

void Calendar::deriveOverrides() {
    struct Depth {
        int closures = 0;
        int shifts = 0;
    };
    std::map<Moment, Depth> changes;
    for (const Period closure : data_.closures) {
        ++changes[closure.from].closures;
        --changes[closure.to].closures;
    }
    for (const SpecialDay& special : data_.specialDays) {
        for (const Shift shift : special.shifts) {
            ++changes[momentOf(special.day, shift.from)].shifts;
            --changes[momentOf(special.day, shift.to)].shifts;
        }
    }
    Depth depth;
    Moment from = 0;
    std::int64_t added = 0;
    for (const auto& [moment, change] : changes) {
        if (depth.closures > 0 || depth.shifts > 0) {
            overrides_.push_back({{from, moment}, depth.closures == 0, added});
            added = addedUntil(overrides_.back(), moment);
        }
        depth = {depth.closures + change.closures, depth.shifts + change.shifts};
        from = moment;
    }
}

std::int64_t Calendar::regularlyWorkedUntil(Moment moment) const {
    // Only the shifts of this day and the one before can still be running.
    const int yesterday = dayOf(moment) - 1;
    const std::int64_t weeks = divideRoundingDown(yesterday + 3, 7);
    std::int64_t worked =
        weeks * beforeWeekday_.back() + beforeWeekday_.at(weekdayOf(yesterday)) -
        lostToClosedDays_[std::ranges::lower_bound(closedDays_, yesterday) - closedDays_.begin()];
    for (const int day : {yesterday, yesterday + 1}) {
        if (!std::ranges::binary_search(closedDays_, day)) {
            for (const Shift shift : data_.shifts.at(weekdayOf(day))) {
                worked += std::clamp(moment, momentOf(day, shift.from), momentOf(day, shift.to)) -
                          momentOf(day, shift.from);
            }
        }
    }
    return worked;
}

std::int64_t Calendar::addedUntil(const Override& change, Moment moment) const {
    const Moment end = std::min(moment, change.period.to);
    return change.addedBefore + (change.works ? end - change.period.from : 0) -
           (regularlyWorkedUntil(end) - regularlyWorkedUntil(change.period.from));
}

std::int64_t Calendar::workedUntil(Moment moment) const {
    const auto next = std::ranges::lower_bound(overrides_, moment, {},
                                               [](const Override& change) { return change.period.from; });
    return regularlyWorkedUntil(moment) + (next == overrides_.begin() ? 0 : addedUntil(*(next - 1), moment));
}

std::optional<Moment> Calendar::momentAt(Decimal work, Edge edge) const {
    const std::int64_t scale = powerOfTen(work.decimals());
    const std::int64_t whole = divideRoundingDown(work.digits(), scale);
    if (std::abs(whole) > lastMoment - firstMoment) {
        return std::nullopt;
    }
    const std::int64_t seconds =
        whole * secondsInUnit_ + ((work.digits() - whole * scale) * secondsInUnit_ + scale / 2) / scale;
    // Work starts in the second at whose end more has been done.
    const bool isStart = edge == Edge::Start || seconds == 0;
    const std::int64_t wanted = workedAtStart_ + seconds + (isStart ? 1 : 0);
    const std::int64_t weeks = seconds / beforeWeekday_.back();
    if (std::abs(weeks) > (lastMoment - firstMoment) / secondsPerWeek) {
        return std::nullopt;
    }
    const auto isTooEarly = [&](Moment moment) { return workedUntil(moment) < wanted; };
    const Moment estimate = data_.start + weeks * secondsPerWeek;
    Moment reach = secondsPerWeek;
    while (!isTooEarly(estimate - reach) || isTooEarly(estimate + reach)) {
        reach *= 2;
    }
    const Moment tooEarly = lastPassing(estimate - reach, estimate + reach, isTooEarly);
    const bool isInRange = tooEarly >= firstMoment && tooEarly < lastMoment;
    return isInRange ? std::optional(isStart ? tooEarly : tooEarly + 1) : std::nullopt;
}

Decimal Calendar::workAt(Moment moment) const {
    return signedWorkAt(std::max(moment, data_.start));
}

Decimal Calendar::signedWorkAt(Moment moment) const {
    return inUnit(workedUntil(moment) - workedAtStart_);
}

Decimal Calendar::inUnit(std::int64_t seconds) const {
    constexpr int decimals = 4;
    return Decimal(divideRoundingDown(seconds * powerOfTen(decimals) + secondsInUnit_ / 2, secondsInUnit_),
                   decimals);
}

Moment Calendar::nextBreak(Moment moment, Moment limit) const {
    const std::int64_t before = workedUntil(moment);
    const auto worksUntil = [&](Moment end) { return workedUntil(end) - before == end - moment; };
    return limit <= moment || worksUntil(limit) ? limit : lastPassing(moment, limit, worksUntil);
}

std::vector<Period> Calendar::workingPeriods(Period within) const {
    std::vector<Moment> edges{within.from, within.to};
    const auto addEdges = [&](Period period) {
        edges.push_back(std::clamp(period.from, within.from, within.to));
        edges.push_back(std::clamp(period.to, within.from, within.to));
    };
    for (int day = dayOf(within.from) - 1; day <= dayOf(within.to); ++day) {
        for (const Shift shift : data_.shifts.at(weekdayOf(day))) {
            addEdges({momentOf(day, shift.from), momentOf(day, shift.to)});
        }
    }
    for (const Override& change : overrides_) {
        addEdges(change.period);
    }
    std::ranges::sort(edges);
    std::vector<Period> periods;
    std::int64_t worked = workedUntil(within.from);
    for (std::size_t edge = 1; edge < edges.size(); ++edge) {
        if (const std::int64_t before = std::exchange(worked, workedUntil(edges[edge])); before == worked) {
            continue;
        }
        if (periods.empty() || periods.back().to < edges[edge - 1]) {
            periods.push_back({edges[edge - 1]});
        }
        periods.back().to = edges[edge];
    }
    return periods;
}

} // namespace cdads
