#include "core/edit/archive.h"

#include "core/constraints/score.h"
#include "core/edit/repair.h"
#include "core/model/plan_dates.h"
#include "core/model/recorded_work.h"

namespace cdads {
namespace {

ArchivedJob archiveEntryOf(const Instance& plan, JobId job, Time end) {
    const std::optional<Moment> finished = plan.momentAt(end, Edge::End);
    return {plan.jobName(job), finished ? std::optional(TypedDate{*finished}) : std::nullopt,
            plan.dueDate(job), plan.scale().toDecimal(std::max<Time>(0, end - plan.due(job).value_or(never))),
            plan.data().jobs[job].fields};
}

std::vector<LastSetup> setupsLeftBy(const Instance& plan, StageId stage,
                                    const std::vector<JobId>& newNumbers) {
    std::vector<LastSetup> setups;
    const std::vector<ProcessorState> states = processorStatesAt(plan, stage);
    for (int processor = 0; processor < std::ssize(states); ++processor) {
        const ProcessorState& state = states[processor];
        if (state.family && (state.last == nullptr || newNumbers[state.last->job] < 0)) {
            setups.push_back({processor, std::string(*state.family), plan.scale().toDecimal(state.freeAt)});
        }
    }
    return setups;
}

/// No work that stays, and no changeover for it, begins before this.
Time earliestTimeNeeded(const Instance& plan, const Schedule& schedule,
                        const std::vector<JobId>& newNumbers) {
    Time earliest = never;
    for (StageId stage = 0; stage < plan.stageCount(); ++stage) {
        // A stage keeps its setups only if it has worked before now.
        const StageRules& rules = plan.rules(stage);
        earliest =
            std::min(earliest, rules.hours().startAfter(std::max<Time>(
                                   0, rules.hours().workedBy(plan.now()) - 1 - rules.longestChangeover())));
    }
    for (const std::span<const ScheduledTask> tasks : {schedule.tasks(), plan.interruptedWork()}) {
        for (const ScheduledTask& task : tasks) {
            earliest = newNumbers[task.job] >= 0 ? std::min(earliest, task.start) : earliest;
        }
    }
    return earliest;
}

/// Returns by how many ticks all times have come down.
Time startOnDayOf(InstanceData& data, const Instance& plan, Time earliest) {
    const std::optional<Moment> moment = plan.momentAt(earliest, Edge::Start);
    if (!moment) {
        return 0;
    }
    CalendarData calendar = *data.calendar;
    calendar.start = Moment{dayOf(*moment)} * secondsPerDay;
    const TimeScale scale = plan.scale();
    const Decimal skipped = plan.calendar()->workAt(calendar.start);
    if (skipped.isZero() || skipped.decimals() > scale.decimals()) {
        return 0;
    }
    const Time shift = scale.toTicks(skipped);
    for (StageData& stage : data.stages) {
        std::erase_if(stage.downtime, [&](const DowntimeData& period) {
            const DowntimeData last = occurrencesOf(period, plan.calendar()).back();
            return scale.toTicks(last.to) < shift;
        });
    }
    deriveWorkingTimes(data, plan.calendar(), Calendar(calendar, data.timeUnit));
    data.calendar = calendar;
    data.now = scale.toDecimal(plan.now() - shift);
    for (JobData& job : data.jobs) {
        for (PinData& pin : job.pins) {
            pin.start = scale.toDecimal(std::max<Time>(0, scale.toTicks(pin.start) - shift));
        }
    }
    return shift;
}

} // namespace

std::vector<JobId> jobsToArchive(const Instance& plan) {
    std::vector<JobId> finished;
    for (JobId job = 0; job < plan.jobCount() && plan.hasProgress(); ++job) {
        if (isFinished(plan, job)) {
            finished.push_back(job);
        }
    }
    if (std::ssize(finished) == plan.jobCount()) {
        std::erase(finished, std::ranges::max_element(plan.recorded(), {}, &ScheduledTask::end)->job);
    }
    return finished;
}

RolledPlan archiveFinishedJobs(const Instance& plan, const Schedule& schedule) {
    const std::vector<JobId> finished = jobsToArchive(plan);
    const std::vector<Time> ends = jobEnds(plan, schedule);
    InstanceData data = plan.data();
    data.jobs.clear();
    // -1 for an archived job.
    std::vector<JobId> newNumbers(plan.jobCount(), -1);
    for (JobId job = 0; job < plan.jobCount(); ++job) {
        if (std::ranges::binary_search(finished, job)) {
            data.archive.push_back(archiveEntryOf(plan, job, ends[job]));
        } else {
            newNumbers[job] = static_cast<JobId>(data.jobs.size());
            // A default name would change with the job's number.
            data.jobs.emplace_back(plan.data().jobs[job]).name = plan.jobName(job);
        }
    }
    for (StageId stage = 0; stage < plan.stageCount(); ++stage) {
        data.stages[stage].setUpFor = setupsLeftBy(plan, stage, newNumbers);
    }
    const Time shift = startOnDayOf(data, plan, earliestTimeNeeded(plan, schedule, newNumbers));

    std::vector<ScheduledTask> tasks;
    for (const ScheduledTask& task : schedule.tasks()) {
        if (newNumbers[task.job] >= 0) {
            tasks.push_back(
                {newNumbers[task.job], task.stage, task.start - shift, task.end - shift, task.processors});
        }
    }
    const Instance inFormerTicks(data, plan.scale());
    auto rolled = std::make_shared<const Instance>(std::move(data));
    return {rolled, repair(*rolled, inFormerTicks, Schedule(std::move(tasks)))};
}

} // namespace cdads
