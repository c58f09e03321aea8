#include "core/model/remaining_work.h"

#include "core/model/recorded_work.h"

namespace cdads {
namespace {

TaskData restOfTask(const Instance& plan, TaskRef task) {
    TaskData rest = plan.data().jobs[task.job].tasks[task.stage];
    const auto leftOn = [&](int processor) {
        return plan.scale().toDecimal(workLeftOn(plan, task, std::array{ProcessorRange{processor, 1}}));
    };
    rest.duration = leftOn(0);
    if (plan.rules(task.stage).dependsOnProcessor(task.job)) {
        rest.durationOn.assign(plan.processors(task.stage), std::nullopt);
        for (int processor = 0; processor < plan.processors(task.stage); ++processor) {
            if (plan.rules(task.stage).duration(task.job, processor) != never) {
                rest.durationOn[processor] = leftOn(processor);
            }
        }
    } else {
        rest.durationOn.clear();
    }
    return rest;
}

/// A stand-in must not pay the changeover before a processor's first task. Where its family has one, it gets
/// a twin of that family, which lacks only that rule.
std::string familyWithoutFirstChangeover(StageData& stage, std::string_view family) {
    const auto hasRule = [&stage](std::string_view from, std::string_view to) {
        return std::ranges::any_of(stage.changeovers, [&](const ChangeoverRule& rule) {
            return rule.from == from && rule.to == to;
        });
    };
    std::string name(family);
    if (!hasRule("", family)) {
        return name;
    }
    std::string twin = name + '\0';
    if (!hasRule(twin, family)) {
        std::vector<ChangeoverRule> rules;
        std::ranges::copy_if(stage.changeovers, std::back_inserter(rules),
                             [&](const ChangeoverRule& rule) { return rule.from == family; });
        if (!hasRule(family, family)) {
            rules.push_back({name, name, {}});
        }
        for (const ChangeoverRule& rule : rules) {
            stage.changeovers.push_back({twin, rule.to, rule.time});
        }
    }
    return twin;
}

} // namespace

RemainingWork::RemainingWork(const Instance& plan) : plan_(plan) {
    const InstanceData& given = plan.data();
    Instance remaining;
    InstanceData& data =
        remaining.data_ = {given.name, given.timeUnit, given.stages, {}, given.now, given.calendar};
    for (JobId job = 0; job < plan.jobCount(); ++job) {
        data.jobs.push_back(remainingJob(job));
    }
    for (StageId stage = 0; stage < plan.stageCount(); ++stage) {
        blockProcessors(data, stage);
    }
    // The limits on input do not apply to what has been added here.
    remaining.derive(plan.scale());
    instance_ = std::make_shared<const Instance>(std::move(remaining));
}

JobData RemainingWork::remainingJob(JobId job) {
    const JobData& given = plan_.data().jobs[job];
    JobData rest = given;
    rest.progress.clear();
    std::erase_if(rest.pins, [&](const PinData& pin) { return plan_.recorded(job, pin.stage) != nullptr; });
    // Work has begun, so the job was there, whatever its release date says.
    Time ready = given.progress.empty() ? plan_.scale().toTicks(given.release) : 0;
    Time end = 0;
    for (const WorkRecord& record : given.progress) {
        if (const ScheduledTask* task = plan_.recorded(job, record.stage)) {
            rest.tasks[record.stage] = {};
            ready = std::max(ready, plan_.readyAfter(job, record.stage, task->end));
            end = std::max(end, task->end);
        } else {
            rest.tasks[record.stage] = restOfTask(plan_, {job, record.stage});
            ready = std::max(ready, plan_.scale().toTicks(*record.end));
        }
    }
    const bool hasNothingLeft =
        std::ranges::all_of(rest.tasks, [](const TaskData& task) { return task.duration.isZero(); });
    if (hasNothingLeft && !given.progress.empty()) {
        settledTardiness_ += given.weight * std::max<Time>(0, end - plan_.due(job).value_or(never));
        rest.due.reset();
        ready = 0;
    }
    rest.release = plan_.scale().toDecimal(ready);
    return rest;
}

void RemainingWork::blockProcessors(InstanceData& data, StageId stage) {
    StageData& remaining = data.stages[stage];
    remaining.downtime.clear();
    remaining.setUpFor.clear();
    const auto hasTask = [stage](const JobData& job) { return !job.tasks[stage].duration.isZero(); };
    if (std::ranges::none_of(data.jobs, hasTask)) {
        return;
    }
    const auto block = [&](std::optional<int> processor, Time from, Time to) {
        if (from < to) {
            remaining.downtime.push_back(
                {processor, plan_.scale().toDecimal(from), plan_.scale().toDecimal(to)});
        }
    };
    const bool hasChangeovers = !remaining.changeover.isZero() || !remaining.changeovers.empty();
    const bool hasPastPins = std::ranges::any_of(plan_.pinsAt(stage), [this](const Pin& pin) {
        return pin.start < plan_.now() && plan_.recorded(pin.task.job, pin.task.stage) == nullptr;
    });
    // Only a pinned task, or its changeover, can reach back before now.
    const Time horizon = hasPastPins || (hasChangeovers && !plan_.pinsAt(stage).empty()) ? 0 : plan_.now();
    const Time afterStandIn = plan_.rules(stage).hours().endAfter(1);
    const std::vector<ProcessorState> states = processorStatesAt(plan_, stage);
    std::vector<Time> blockableFrom(states.size());
    for (int processor = 0; processor < std::ssize(states); ++processor) {
        if (hasChangeovers && states[processor].family) {
            addStandIn(data, stage, processor, *states[processor].family);
            blockableFrom[processor] = afterStandIn;
        }
        if (states[processor].freeAt > horizon) {
            block(processor, blockableFrom[processor], states[processor].freeAt);
        }
    }
    for (const Downtime& period : plan_.downtimeAt(stage)) {
        if (period.to <= horizon) {
            continue;
        }
        if (period.processors.count == plan_.processors(stage) && period.from >= afterStandIn) {
            block(std::nullopt, period.from, period.to);
            continue;
        }
        for (int processor = period.processors.first; processor < period.processors.end(); ++processor) {
            block(processor, std::max(period.from, blockableFrom[processor]), period.to);
        }
    }
}

void RemainingWork::addStandIn(InstanceData& data, StageId stage, int processor, std::string_view family) {
    const Time start = plan_.rules(stage).hours().startAfter(0);
    const auto number = static_cast<JobId>(data.jobs.size());
    JobData job{.name = "the last task on " + plan_.processorName(stage, processor),
                .tasks = std::vector<TaskData>(data.stages.size()),
                .pins = {{stage, plan_.scale().toDecimal(start), {processor}}}};
    job.tasks[stage] = {plan_.scale().toDecimal(1), 1,
                        familyWithoutFirstChangeover(data.stages[stage], family)};
    data.jobs.push_back(std::move(job));
    standIns_.push_back({number, stage, start, start + 1, {{processor, 1}}});
}

Schedule RemainingWork::partOf(const Schedule& whole) const {
    std::vector<ScheduledTask> tasks = standIns_;
    std::ranges::copy_if(whole.tasks(), std::back_inserter(tasks), [this](const ScheduledTask& task) {
        return plan_.recorded(task.job, task.stage) == nullptr;
    });
    return Schedule(std::move(tasks));
}

Schedule RemainingWork::wholeOf(const Schedule& part) const {
    std::vector<ScheduledTask> tasks(plan_.recorded().begin(), plan_.recorded().end());
    std::ranges::copy_if(part.tasks(), std::back_inserter(tasks),
                         [this](const ScheduledTask& task) { return task.job < plan_.jobCount(); });
    return Schedule(std::move(tasks));
}

const ScheduledTask* RemainingWork::lastRecorded() const {
    return plan_.recorded().empty() ? nullptr
                                    : &*std::ranges::max_element(plan_.recorded(), {}, &ScheduledTask::end);
}

} // namespace cdads
