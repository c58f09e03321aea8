#include "core/model/plan_hours.h"

#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

constexpr int daysPerWeek = 7;

Calendar calendarOfStage(const StageShifts& shifts, Moment start) {
    return {{.start = start, .shifts = shifts.week, .specialDays = shifts.specialDays}, "s"};
}

/// A stretch of the clock that repeats for ever.
Period cycleOf(const CalendarData& calendar, const std::optional<StageShifts>& shifts) {
    int lastException = dayOf(calendar.start);
    const auto count = [&lastException](int day) { lastException = std::max(lastException, day); };
    const auto countSpecial = [&count](const SpecialDay& special) { count(special.day); };
    std::ranges::for_each(calendar.holidays, count);
    std::ranges::for_each(calendar.closures, [&count](Period closure) { count(dayOf(closure.to)); });
    std::ranges::for_each(calendar.specialDays, countSpecial);
    if (shifts) {
        std::ranges::for_each(shifts->specialDays, countSpecial);
    }
    constexpr int mostDaysInAYear = 366;
    if (lastException - dayOf(calendar.start) > limits::calendarYears * mostDaysInAYear) {
        throw InputError(fmt::format("the calendar names {}, but with waits or stage shifts the limit is {} "
                                     "after its start",
                                     dayText(lastException), counted(limits::calendarYears, "year")));
    }
    // A night shift may reach two days further. Three times any number of minutes is exact in hours too.
    const Moment from = Moment{lastException + 3} * secondsPerDay;
    return {from, from + Moment{3} * daysPerWeek * secondsPerDay};
}

OpenHours hoursOfPlant(const Calendar& calendar, TimeScale scale) {
    const Moment start = calendar.data().start;
    const Period cycle = cycleOf(calendar.data(), std::nullopt);
    const auto clockAt = [&](Moment moment) { return scale.toTicks(calendar.inUnit(moment - start)); };
    std::vector<OpenHours::Stretch> open;
    for (const Period part : {Period{start, cycle.from}, cycle}) {
        for (const Period period : calendar.workingPeriods(part)) {
            // The length comes from the calendar, and none crosses an edge of the cycle, so that rounding to
            // the unit cannot add up.
            const Time length =
                scale.toTicks(calendar.workAt(period.to)) - scale.toTicks(calendar.workAt(period.from));
            const Time from = period.to == part.to ? clockAt(part.to) - length : clockAt(period.from);
            open.push_back({from, from + length});
        }
    }
    return {open, {clockAt(cycle.from), clockAt(cycle.to)}};
}

OpenHours hoursOfStage(const Calendar& calendar, const StageShifts& shifts, TimeScale scale) {
    const Moment start = calendar.data().start;
    const Period cycle = cycleOf(calendar.data(), shifts);
    const auto inWork = [&](Period period) {
        return OpenHours::Stretch{scale.toTicks(calendar.workAt(period.from)),
                                  scale.toTicks(calendar.workAt(period.to))};
    };
    std::vector<OpenHours::Stretch> open;
    std::ranges::transform(calendarOfStage(shifts, start).workingPeriods({start, cycle.to}),
                           std::back_inserter(open), inWork);
    return {open, inWork(cycle)};
}

bool hasAnyWait(const InstanceData& data) {
    return std::ranges::any_of(data.jobs, [](const JobData& job) {
        return std::ranges::any_of(job.tasks, [](const TaskData& task) { return !task.waitAfter.isZero(); });
    });
}

/// The first moment of the day's shifts at which the calendar does not work.
std::optional<Moment> firstMomentOutside(const Calendar& calendar, int day,
                                         const std::vector<Shift>& shifts) {
    for (const Shift shift : shifts) {
        const Moment midnight = Moment{day} * secondsPerDay;
        const Moment end = midnight + Moment{shift.to} * 60;
        if (const Moment stop = calendar.nextBreak(midnight + Moment{shift.from} * 60, end); stop < end) {
            return stop;
        }
    }
    return std::nullopt;
}

InputError outsideTheCalendar(std::string_view day, Moment moment) {
    const Moment minutes = (moment - Moment{dayOf(moment)} * secondsPerDay) / 60;
    return InputError(
        fmt::format("its shifts must lie within the calendar's, which has none on {} at {}:{:02}", day,
                    minutes / 60, minutes % 60));
}

} // namespace

int PlanHours::decimalsNeeded() const {
    int decimals = plant.decimalsNeeded(scale);
    for (const OpenHours& hours : stages) {
        decimals = std::max(decimals, hours.decimalsNeeded(scale));
    }
    return decimals;
}

PlanHours PlanHours::rescaled(TimeScale to) const {
    PlanHours converted{plant.rescaled(scale, to), {}, to};
    for (const OpenHours& hours : stages) {
        converted.stages.push_back(hours.rescaled(scale, to));
    }
    return converted;
}

PlanHours hoursOf(const InstanceData& data) {
    PlanHours hours{{}, std::vector<OpenHours>(data.stages.size()), TimeScale(limits::decimals)};
    if (!data.calendar) {
        return hours;
    }
    const Calendar calendar(*data.calendar, data.timeUnit);
    if (hasAnyWait(data)) {
        hours.plant = hoursOfPlant(calendar, hours.scale);
    }
    for (std::size_t stage = 0; stage < data.stages.size(); ++stage) {
        if (const std::optional<StageShifts>& shifts = data.stages[stage].shifts) {
            hours.stages[stage] = hoursOfStage(calendar, *shifts, hours.scale);
        }
    }
    return hours;
}

void validateStageShifts(const StageShifts& shifts, const std::optional<CalendarData>& calendar) {
    if (!calendar) {
        throw InputError("it has shifts of its own, but the plan has no calendar");
    }
    if (std::ranges::all_of(shifts.week, &std::vector<Shift>::empty)) {
        throw InputError("it has no shift; expected one on at least one weekday");
    }
    // Its constructor refuses shifts that overlap.
    calendarOfStage(shifts, calendar->start);
    const Calendar weekly({.shifts = calendar->shifts}, "s");
    constexpr int firstMonday = 4;
    for (int day = firstMonday; day < firstMonday + daysPerWeek; ++day) {
        if (const auto moment = firstMomentOutside(weekly, day, shifts.week.at(weekdayOf(day)))) {
            throw outsideTheCalendar(weekdayName(weekdayOf(dayOf(*moment))), *moment);
        }
    }
    const Calendar dated({.shifts = calendar->shifts, .specialDays = calendar->specialDays}, "s");
    for (const SpecialDay& special : shifts.specialDays) {
        if (const std::optional<Moment> moment = firstMomentOutside(dated, special.day, special.shifts)) {
            throw outsideTheCalendar(dayText(dayOf(*moment)), *moment);
        }
    }
}

} // namespace cdads
