#include "tests/support/shop_floor.h"

#include "tests/support/naive_rules.h"
#include "tests/support/shops.h"

namespace cdads::testing {
namespace {

bool uses(const ScheduledTask& task, int processor) {
    return std::ranges::count(processorsIn(task.processors), processor) > 0;
}

/// Nothing if one of the processors cannot do it.
std::optional<Time> naiveWorkLeft(const Instance& plan, const NaiveRules& rules, const ScheduledTask& task) {
    const std::optional<Time> whole = rules.duration({task.job, task.stage}, processorsIn(task.processors));
    std::optional<Time> left = whole;
    const JobData& job = plan.data().jobs[task.job];
    for (const WorkRecord& record : job.progress) {
        if (record.stage == task.stage && whole) {
            const Time wholeThen = rules.duration({task.job, task.stage}, record.processors)
                                       .value_or(plan.scale().toTicks(job.tasks[task.stage].duration));
            left = record.remaining
                       ? divideRoundingUp(plan.scale().toTicks(*record.remaining) * *whole, wholeThen)
                       : whole;
        }
    }
    return left;
}

bool followsItsJob(const Instance& plan, const NaiveRules& rules, const Schedule& schedule,
                   const ScheduledTask& task) {
    const JobData& job = plan.data().jobs[task.job];
    Time ready = job.progress.empty() ? plan.scale().toTicks(job.release) : 0;
    for (const ScheduledTask& other : schedule.tasks()) {
        if (other.job == task.job &&
            (other.stage < task.stage || plan.recorded(other.job, other.stage) != nullptr)) {
            const bool waits = other.stage < task.stage || plan.rules(other.stage).waitAfter(other.job) > 0;
            ready =
                std::max(ready, waits ? rules.readyAfter({other.job, other.stage}, other.end) : other.end);
        }
    }
    for (const ScheduledTask& work : plan.interruptedWork()) {
        ready = work.job == task.job && work.stage == task.stage ? std::max(ready, work.end) : ready;
    }
    return task.start >= ready;
}

bool fitsItsProcessor(const Instance& plan, const NaiveRules& rules, const Schedule& schedule,
                      const ScheduledTask& task, int processor) {
    std::vector<ScheduledTask> earlier(plan.interruptedWork().begin(), plan.interruptedWork().end());
    earlier.insert(earlier.end(), plan.recorded().begin(), plan.recorded().end());
    std::ranges::copy_if(schedule.tasks(), std::back_inserter(earlier), [&](const ScheduledTask& other) {
        return &other != &task && other.start <= task.start &&
               plan.recorded(other.job, other.stage) == nullptr;
    });
    ScheduledTask last{NaiveRules::nobody};
    for (const ScheduledTask& other : earlier) {
        if (other.stage == task.stage && uses(other, processor) &&
            std::pair(other.end, other.start) >= std::pair(last.end, last.start)) {
            last = other;
        }
    }
    const bool hasWorked = rules.endOf(task.stage, 0, 1) <= std::max(last.end, plan.now());
    const Time changeover =
        rules.changeover(hasWorked ? last.job : NaiveRules::nobody, {task.job, task.stage});
    const Time from = changeover > 0 ? rules.beginBefore(task.stage, task.start, changeover) : task.start;
    return from >= last.end && (from >= plan.now() || rules.pin({task.job, task.stage}) != nullptr) &&
           !rules.isDown(task.stage, processor, from, task.end);
}

bool obeysEveryRule(const Instance& plan, const NaiveRules& rules, const Schedule& schedule,
                    const ScheduledTask& task) {
    const std::optional<Time> work = naiveWorkLeft(plan, rules, task);
    const std::vector<int> processors = processorsIn(task.processors);
    const PinData* pin = rules.pin({task.job, task.stage});
    const bool meetsPin = pin == nullptr || (plan.scale().toTicks(pin->start) == task.start &&
                                             (pin->processors.empty() || pin->processors == processors));
    return work && meetsPin && std::ssize(processors) == rules.size({task.job, task.stage}) &&
           rules.isOpen(task.stage, task.start) && rules.endOf(task.stage, task.start, *work) == task.end &&
           followsItsJob(plan, rules, schedule, task) && std::ranges::all_of(processors, [&](int processor) {
               return fitsItsProcessor(plan, rules, schedule, task, processor);
           });
}

} // namespace

std::pair<JobId, WorkRecord> randomReport(const Instance& plan, const Schedule& schedule, Random& random) {
    const ScheduledTask& task = schedule.tasks()[random.next() % schedule.tasks().size()];
    const auto time = [&](Time ticks) { return plan.scale().toDecimal(ticks); };
    const Time start = std::max<Time>(0, std::min(task.start, plan.now() + 4) + random.between(-3, 3));
    WorkRecord record{task.stage, static_cast<WorkState>(random.between(0, 2)), time(start)};
    if (record.state != WorkState::Started || random.between(0, 1) == 0) {
        record.end = time(start + random.between(0, 12));
        record.remaining =
            record.state != WorkState::Done ? std::optional(time(random.between(1, 9))) : std::nullopt;
    }
    record.processors = randomList(random, plan.processors(task.stage));
    record.processors.resize(plan.task(task.job, task.stage).size);
    std::ranges::sort(record.processors);
    return {task.job, record};
}

std::vector<std::pair<std::string, WorkRecord>> factsOf(const Instance& plan) {
    std::vector<std::pair<std::string, WorkRecord>> facts;
    for (JobId job = 0; job < plan.jobCount(); ++job) {
        for (const WorkRecord& record : plan.data().jobs[job].progress) {
            if (record.reported) {
                facts.emplace_back(plan.jobName(job), record).second.assumedEnd.reset();
            }
        }
    }
    std::ranges::stable_sort(facts, {}, &std::pair<std::string, WorkRecord>::first);
    return facts;
}

bool fitsRecordedWork(const Instance& plan, const Schedule& schedule) {
    const NaiveRules rules(plan);
    return std::ssize(schedule.tasks()) == plan.taskCount() &&
           std::ranges::all_of(schedule.tasks(), [&](const ScheduledTask& task) {
               const ScheduledTask* recorded = plan.recorded(task.job, task.stage);
               return recorded != nullptr ? task == *recorded : obeysEveryRule(plan, rules, schedule, task);
           });
}

} // namespace cdads::testing
