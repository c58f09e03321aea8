#include "tests/support/naive_rules.h"

#include <algorithm>

namespace cdads::testing {
namespace {

Moment secondsOfTick(const InstanceData& data, TimeScale scale) {
    const Moment unit = data.timeUnit == "h" ? 3'600 : 60;
    return (data.timeUnit == "s" ? 1 : unit) / powerOfTen(scale.decimals());
}

bool isInAShift(const WeekShifts& week, const std::vector<SpecialDay>& specialDays,
                const std::vector<int>& holidays, Moment moment) {
    // A night shift belongs to the day on which it begins.
    for (const int day : {dayOf(moment) - 1, dayOf(moment)}) {
        const auto special = std::ranges::find(specialDays, day, &SpecialDay::day);
        if (special == specialDays.end() && std::ranges::count(holidays, day) > 0) {
            continue;
        }
        const Moment minute = (moment - Moment{day} * secondsPerDay) / 60;
        for (const Shift shift : special != specialDays.end() ? special->shifts : week.at(weekdayOf(day))) {
            if (shift.from <= minute && minute < shift.to) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

bool worksAt(const CalendarData& calendar, Moment moment) {
    return isInAShift(calendar.shifts, calendar.specialDays, calendar.holidays, moment) &&
           std::ranges::none_of(calendar.closures,
                                [moment](Period off) { return off.from <= moment && moment < off.to; });
}

bool worksAt(const StageShifts& shifts, Moment moment) {
    return isInAShift(shifts.week, shifts.specialDays, {}, moment);
}

int NaiveRules::size(TaskRef task) const {
    const TaskData& given = data_.jobs[task.job].tasks[task.stage];
    return given.duration.isZero() ? 0 : given.size;
}

std::optional<Time> NaiveRules::duration(TaskRef task, const std::vector<int>& processors) const {
    const TaskData& given = data_.jobs[task.job].tasks[task.stage];
    Time longest = 0;
    for (const int processor : processors) {
        const std::optional<Decimal> time =
            processor < std::ssize(given.durationOn) ? given.durationOn[processor] : given.duration;
        if (!time) {
            return std::nullopt;
        }
        longest = std::max(longest, scale_.toTicks(*time));
    }
    return longest;
}

std::string NaiveRules::family(TaskRef task) const {
    const JobData& job = data_.jobs[task.job];
    const std::string& fieldName = data_.stages[task.stage].familyField;
    const auto field = std::ranges::find(job.fields, fieldName, &JobField::name);
    const std::string ofField = field != job.fields.end() ? field->value : "";
    return job.tasks[task.stage].family.value_or(fieldName.empty() ? job.family : ofField);
}

Time NaiveRules::changeover(JobId before, TaskRef task) const {
    const StageData& stage = data_.stages[task.stage];
    const std::string from = before == nobody ? "" : family({before, task.stage});
    const std::string to = family(task);
    if (to.empty() || (from.empty() && before != nobody)) {
        return 0;
    }
    for (const ChangeoverRule& rule : stage.changeovers) {
        if (rule.from == from && rule.to == to) {
            return scale_.toTicks(rule.time);
        }
    }
    return before == nobody || from == to ? 0 : scale_.toTicks(stage.changeover);
}

const PinData* NaiveRules::pin(TaskRef task) const {
    const std::vector<PinData>& pins = data_.jobs[task.job].pins;
    const auto found = std::ranges::find(pins, task.stage, &PinData::stage);
    return found != pins.end() ? &*found : nullptr;
}

Moment NaiveRules::momentOf(Time time) const {
    const Moment tick = secondsOfTick(data_, scale_);
    while (std::ssize(moments_) <= time) {
        Moment moment = moments_.empty() ? data_.calendar->start : moments_.back() + tick;
        if (!worksAt(*data_.calendar, moment)) {
            // A night is too long to step through.
            moment = *Calendar(*data_.calendar, data_.timeUnit)
                          .momentAt(scale_.toDecimal(std::ssize(moments_)), Edge::Start);
        }
        moments_.push_back(moment);
    }
    return moments_[time];
}

bool NaiveRules::isOpen(StageId stage, Time time) const {
    const std::optional<StageShifts>& shifts = data_.stages[stage].shifts;
    if (!shifts || time < 0) {
        return true;
    }
    while (std::ssize(open_[stage]) <= time) {
        open_[stage].push_back(worksAt(*shifts, momentOf(std::ssize(open_[stage]))));
    }
    return open_[stage][time];
}

bool NaiveRules::isDown(StageId stage, int processor, Time from, Time to) const {
    return std::ranges::any_of(data_.stages[stage].downtime, [&](const DowntimeData& period) {
        return period.processor.value_or(processor) == processor &&
               std::max(from, scale_.toTicks(period.from)) < std::min(to, scale_.toTicks(period.to));
    });
}

Time NaiveRules::endOf(StageId stage, Time start, Time work) const {
    Time end = start;
    while (work > 0) {
        work -= isOpen(stage, end++) ? 1 : 0;
    }
    return end;
}

Time NaiveRules::beginBefore(StageId stage, Time start, Time work) const {
    Time begin = start;
    while (work > 0) {
        work -= isOpen(stage, --begin) ? 1 : 0;
    }
    return begin;
}

Time NaiveRules::readyAfter(TaskRef task, Time end) const {
    const Time wait = scale_.toTicks(data_.jobs[task.job].tasks[task.stage].waitAfter);
    if (!data_.calendar || end < 0) {
        return end + wait;
    }
    const Time tick = secondsOfTick(data_, scale_);
    const Moment over = (end > 0 ? momentOf(end - 1) + tick : data_.calendar->start) + wait * tick;
    Time ready = end;
    while (momentOf(ready) < over) {
        ++ready;
    }
    return ready;
}

} // namespace cdads::testing
