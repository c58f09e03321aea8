#include "core/model/plan_dates.h"

#include "core/model/input_error.h"
#include "core/model/limits.h"
#include "core/model/time.h"

namespace cdads {
namespace {

Decimal workOfDate(TypedDate date, const Calendar& calendar, DateKind kind) {
    return kind == DateKind::Due ? calendar.signedWorkAt(date.moment) : calendar.workAt(date.moment);
}

/// A date counts whole seconds, and a working time may be finer. This is the difference in the finest ticks;
/// nothing if it is a second or more.
std::optional<Time> remainderBeyondDate(Decimal work, TypedDate date, const Calendar& calendar,
                                        DateKind kind) {
    const TimeScale finest(limits::decimals);
    const Time remainder = finest.toTicks(work) - finest.toTicks(workOfDate(date, calendar, kind));
    const Time second = powerOfTen(limits::decimals) / calendar.secondsInUnit();
    return std::abs(remainder) < second ? std::optional(remainder) : std::nullopt;
}

bool agreesWithDate(const PlanTime& time, const Calendar& calendar, DateKind kind) {
    return time.date && remainderBeyondDate(time.work, *time.date, calendar, kind);
}

PlanTime withDateIfNeeded(Decimal work, TypedDate date, const Calendar& calendar, DateKind kind) {
    // A release of 0 means that the job has no release date.
    const bool isGivenBack = !date.isWholeDay && (kind != DateKind::Release || !work.isZero()) &&
                             calendar.momentAt(work, edgeOf(kind)) == date.moment;
    return {work, isGivenBack ? std::nullopt : std::optional(date)};
}

PlanTime carriedOver(const PlanTime& time, DateKind kind, const std::optional<Calendar>& before,
                     const Calendar& after) {
    const std::optional<TypedDate> date = before ? dateOf(time, before, kind) : time.date;
    if (!date) {
        return {time.work};
    }
    const Calendar& known = before ? *before : after;
    const Time remainder = known.secondsInUnit() == after.secondsInUnit()
                               ? remainderBeyondDate(time.work, *date, known, kind).value_or(0)
                               : 0;
    const TimeScale finest(limits::decimals);
    const Time ticks = finest.toTicks(planTimeOf(*date, after, kind).work) + remainder;
    return withDateIfNeeded(finest.toDecimal(kind == DateKind::Due ? ticks : std::max<Time>(ticks, 0)), *date,
                            after, kind);
}

void carryOver(DowntimeData& period, const std::optional<Calendar>& before,
               const std::optional<Calendar>& after) {
    const PlanTime from =
        carriedOver({period.from, period.fromDate}, DateKind::DowntimeStart, before, *after);
    PlanTime to = carriedOver({period.to, period.toDate}, DateKind::DowntimeEnd, before, *after);
    const std::optional<TypedDate> start = dateOf(from, after, DateKind::DowntimeStart);
    const std::optional<TypedDate> end = dateOf(to, after, DateKind::DowntimeEnd);
    // Remainders of a second must not give a length to a period without working time.
    if (start && end && start->moment < end->moment &&
        after->workAt(start->moment) == after->workAt(end->moment)) {
        to = {from.work, end};
    }
    DowntimeData carried = downtimeBetween(from, to, after);
    carried.processor = period.processor;
    carried.repeat = period.repeat;
    period = carried;
}

void carryOver(WorkRecord& record, const std::optional<Calendar>& before, const Calendar& after) {
    const PlanTime start = carriedOver({record.start, record.startDate}, DateKind::WorkStart, before, after);
    record.start = start.work;
    record.startDate = start.date;
    const TimeScale finest(limits::decimals);
    const auto notBeforeStart = [&](Decimal time) {
        return finest.toTicks(time) < finest.toTicks(start.work) ? start.work : time;
    };
    if (record.end) {
        const PlanTime end = carriedOver({*record.end, record.endDate}, DateKind::WorkEnd, before, after);
        record.end = notBeforeStart(end.work);
        record.endDate = end.date;
    }
    if (record.assumedEnd) {
        record.assumedEnd =
            notBeforeStart(carriedOver({*record.assumedEnd}, DateKind::WorkEnd, before, after).work);
    }
}

DowntimeData movedBy(const DowntimeData& period, Decimal every, int steps,
                     const std::optional<Calendar>& calendar) {
    const auto moved = [&](const PlanTime& time, DateKind kind) -> PlanTime {
        if (std::optional<TypedDate> date = dateOf(time, calendar, kind)) {
            date->moment += every.digits() * steps * secondsPerDay;
            return planTimeOf(*date, *calendar, kind);
        }
        const TimeScale finest(limits::decimals);
        return {finest.toDecimal(finest.toTicks(time.work) + finest.toTicks(every) * steps)};
    };
    DowntimeData later = downtimeBetween(moved({period.from, period.fromDate}, DateKind::DowntimeStart),
                                         moved({period.to, period.toDate}, DateKind::DowntimeEnd), calendar);
    later.processor = period.processor;
    return later;
}

} // namespace

Edge edgeOf(DateKind kind) {
    return kind == DateKind::Due || kind == DateKind::DowntimeEnd || kind == DateKind::WorkEnd ? Edge::End
                                                                                               : Edge::Start;
}

PlanTime planTimeOf(TypedDate date, const Calendar& calendar, DateKind kind) {
    const Decimal work = workOfDate(date, calendar, kind);
    if (std::abs(work.digits()) > limits::time * powerOfTen(work.decimals())) {
        throw InputError(typedDateText(date, edgeOf(kind)) +
                         " is too far from the plan's start; the limit is " +
                         Decimal(limits::time).toString(".", ",") + " units of working time");
    }
    return withDateIfNeeded(work, date, calendar, kind);
}

std::optional<TypedDate> dateOf(const PlanTime& time, const std::optional<Calendar>& calendar,
                                DateKind kind) {
    if (calendar && agreesWithDate(time, *calendar, kind)) {
        return time.date;
    }
    if (!calendar || (kind == DateKind::Release && time.work.isZero())) {
        return std::nullopt;
    }
    const std::optional<Moment> moment = calendar->momentAt(time.work, edgeOf(kind));
    return moment ? std::optional(TypedDate{*moment}) : std::nullopt;
}

void setRelease(JobData& job, const PlanTime& time) {
    job.release = time.work;
    job.releaseDate = time.date;
}

void setDue(JobData& job, const std::optional<PlanTime>& time) {
    job.due = time ? std::optional(time->work) : std::nullopt;
    job.dueDate = time ? time->date : std::nullopt;
}

DowntimeData downtimeBetween(const PlanTime& from, const PlanTime& to,
                             const std::optional<Calendar>& calendar) {
    DowntimeData period{std::nullopt, from.work, to.work, from.date, to.date};
    if (isOffShift(period) && (from.date || to.date)) {
        period.fromDate = dateOf(from, calendar, DateKind::DowntimeStart);
        period.toDate = dateOf(to, calendar, DateKind::DowntimeEnd);
    }
    return period;
}

std::vector<DowntimeData> occurrencesOf(const DowntimeData& period, const std::optional<Calendar>& calendar) {
    std::vector<DowntimeData> occurrences{period};
    occurrences.front().repeat.reset();
    for (int step = 1; period.repeat && step < period.repeat->times; ++step) {
        occurrences.push_back(movedBy(period, period.repeat->every, step, calendar));
    }
    return occurrences;
}

bool deriveWorkingTimes(InstanceData& data, const std::optional<Calendar>& before,
                        const std::optional<Calendar>& after) {
    if (!after) {
        return false;
    }
    bool hasChanged = false;
    for (JobData& job : data.jobs) {
        const std::pair old(job.release, job.due);
        setRelease(job, carriedOver({job.release, job.releaseDate}, DateKind::Release, before, *after));
        if (job.due) {
            setDue(job, carriedOver({*job.due, job.dueDate}, DateKind::Due, before, *after));
        }
        hasChanged = hasChanged || old != std::pair(job.release, job.due);
        for (WorkRecord& record : job.progress) {
            const std::pair worked(record.start, record.end);
            carryOver(record, before, *after);
            hasChanged = hasChanged || worked != std::pair(record.start, record.end);
        }
    }
    for (StageData& stage : data.stages) {
        for (DowntimeData& period : stage.downtime) {
            const std::pair old(period.from, period.to);
            carryOver(period, before, after);
            hasChanged = hasChanged || old != std::pair(period.from, period.to);
        }
        for (LastSetup& setup : stage.setUpFor) {
            setup.since = carriedOver({setup.since}, DateKind::WorkEnd, before, *after).work;
        }
    }
    return hasChanged;
}

void dropContradictedDates(InstanceData& data) {
    if (!data.calendar) {
        return;
    }
    const Calendar calendar(*data.calendar, data.timeUnit);
    const auto check = [&](std::optional<Decimal> work, std::optional<TypedDate>& date, DateKind kind) {
        if (!work || !agreesWithDate({*work, date}, calendar, kind)) {
            date.reset();
        }
    };
    for (JobData& job : data.jobs) {
        check(job.release, job.releaseDate, DateKind::Release);
        check(job.due, job.dueDate, DateKind::Due);
        for (WorkRecord& record : job.progress) {
            check(record.start, record.startDate, DateKind::WorkStart);
            check(record.end, record.endDate, DateKind::WorkEnd);
        }
    }
    for (StageData& stage : data.stages) {
        for (DowntimeData& period : stage.downtime) {
            if (!isOffShift(period)) {
                check(period.from, period.fromDate, DateKind::DowntimeStart);
                check(period.to, period.toDate, DateKind::DowntimeEnd);
            }
        }
    }
}

} // namespace cdads
