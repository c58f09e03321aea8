#include "core/analysis/overview.h"

#include "core/analysis/figures.h"
#include "core/constraints/fixed_work.h"
#include "core/model/changeovers.h"

#include <algorithm>
#include <cmath>

namespace cdads {
namespace {

/// From then on, so many more processors count.
struct CountChange {
    Time time = 0;
    int processors = 0;
};

/// The processor time that counts while the stage is open, in each of so many equal stretches up to `end`.
std::vector<double> sumsByStretch(std::vector<CountChange> changes, const OpenHours& hours, Time end,
                                  int stretches) {
    std::ranges::sort(changes, {}, &CountChange::time);
    std::vector<double> sums(stretches);
    auto next = changes.begin();
    int count = 0;
    double summedUntil = 0;
    for (int stretch = 0; stretch < stretches; ++stretch) {
        const auto sumUntil = [&](double worked) {
            sums[stretch] += count * (worked - summedUntil);
            summedUntil = worked;
        };
        const double edge = static_cast<double>(end) * (stretch + 1) / stretches;
        const auto tick = static_cast<Time>(edge);
        for (; next != changes.end() && next->time <= tick; ++next) {
            sumUntil(static_cast<double>(hours.workedBy(next->time)));
            count += next->processors;
        }
        sumUntil(static_cast<double>(hours.workedBy(tick)) +
                 (hours.nextOpen(tick) == tick ? edge - std::floor(edge) : 0));
    }
    return sums;
}

/// The share of the available processor time that `held` and the changeovers take, by stretch.
std::vector<double> withChangeovers(std::vector<CountChange> held, const Instance& instance,
                                    const Schedule& schedule, StageId stage, int stretches) {
    forEachChangeover(instance, schedule, stage, [&held](const Changeover& changeover) {
        held.insert(held.end(), {{changeover.start, 1}, {changeover.end, -1}});
    });
    const Timeline down = downtimeOf(instance, stage);
    std::vector<CountChange> up{{0, instance.processors(stage)}};
    for (std::size_t change = 0; change < down.changes().size(); ++change) {
        up.push_back(
            {down.changes()[change], (change > 0 ? down.busyFrom(change - 1) : 0) - down.busyFrom(change)});
    }
    const OpenHours& hours = instance.rules(stage).hours();
    std::vector<double> load = sumsByStretch(std::move(held), hours, schedule.makespan(), stretches);
    std::ranges::transform(load, sumsByStretch(std::move(up), hours, schedule.makespan(), stretches),
                           load.begin(), [](double busy, double available) {
                               return available > 0 ? std::clamp(busy / available, 0.0, 1.0) : 0.0;
                           });
    return load;
}

} // namespace

std::vector<JobFigures> figuresByJob(const Instance& instance, const Schedule& schedule) {
    std::vector<JobFigures> jobs(instance.jobCount());
    for (const ScheduledTask& task : schedule.tasks()) {
        JobFigures& job = jobs[task.job];
        job.wait += task.start - (job.tasks.empty()
                                      ? instance.release(task.job)
                                      : instance.readyAfter(task.job, job.tasks.back()->stage, job.end));
        job.end = task.end;
        job.tasks.push_back(&task);
        if (const std::optional<Time> due = instance.due(task.job)) {
            job.lateness = task.end - *due;
        }
    }
    return jobs;
}

int lateJobCount(std::span<const JobFigures> jobs) {
    return static_cast<int>(
        std::ranges::count_if(jobs, [](const JobFigures& job) { return job.lateness > 0; }));
}

StageUse useOf(const Instance& instance, const Schedule& schedule, StageId stage) {
    StageUse use{.changeovers = changeoverTime(instance, schedule, stage),
                 .available = availableTime(instance, stage, schedule.makespan())};
    for (const ScheduledTask& task : schedule.tasksAt(stage)) {
        use.work +=
            instance.task(task.job, stage).size * instance.rules(stage).duration(task.job, task.processors);
    }
    return use;
}

std::vector<double> loadOverTime(const Instance& instance, const Schedule& schedule, StageId stage,
                                 int stretches) {
    std::vector<CountChange> held;
    for (const ScheduledTask& task : schedule.tasksAt(stage)) {
        const int size = instance.task(task.job, stage).size;
        held.insert(held.end(), {{task.start, size}, {task.end, -size}});
    }
    return withChangeovers(std::move(held), instance, schedule, stage, stretches);
}

std::vector<double> changeoversOverTime(const Instance& instance, const Schedule& schedule, StageId stage,
                                        int stretches) {
    return withChangeovers({}, instance, schedule, stage, stretches);
}

StageId bottleneck(const Instance& instance, const LowerBound& bound) {
    switch (bound.term) {
    case BoundTerm::Workload:
    case BoundTerm::WideTasks:
    case BoundTerm::LongestTask:
        return bound.stage.stage;
    case BoundTerm::WeightedWork:
    case BoundTerm::BlockedStage:
    case BoundTerm::ExactEnds:
    case BoundTerm::RuledStage:
        return bound.work.stage;
    default:
        std::vector<double> shares(instance.stageCount());
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            shares[stage] = utilisation(instance, stage, std::max<Time>(1, bound.value));
        }
        return static_cast<StageId>(std::ranges::max_element(shares) - shares.begin());
    }
}

} // namespace cdads
