#include "core/analysis/overview.h"

#include "core/analysis/figures.h"

#include <algorithm>

namespace cdads {

std::vector<JobFigures> figuresByJob(const Instance& instance, const Schedule& schedule) {
    std::vector<JobFigures> jobs(instance.jobCount());
    for (const ScheduledTask& task : schedule.tasks()) {
        JobFigures& job = jobs[task.job];
        job.wait += task.start - (job.tasks.empty() ? instance.release(task.job) : job.end);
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

std::vector<double> loadOverTime(const Instance& instance, const Schedule& schedule, StageId stage,
                                 int stretches) {
    // Each start and end changes the load from there on; the stretch that it falls in gets a part of that.
    std::vector<double> changes(stretches + 2);
    const auto change = [&](Time time, double amount) {
        const double position =
            static_cast<double>(time) / static_cast<double>(schedule.makespan()) * stretches;
        const auto stretch = static_cast<std::size_t>(position);
        const double before = position - static_cast<double>(stretch);
        changes[stretch] += amount * (1 - before);
        changes[stretch + 1] += amount * before;
    };
    for (const ScheduledTask& task : schedule.tasksAt(stage)) {
        const double share =
            static_cast<double>(instance.task(task.job, stage).size) / instance.processors(stage);
        change(task.start, share);
        change(task.end, -share);
    }
    std::vector<double> load(stretches);
    double level = 0;
    for (int stretch = 0; stretch < stretches; ++stretch) {
        level += changes[stretch];
        load[stretch] = std::clamp(level, 0.0, 1.0);
    }
    return load;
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
        return bound.work.stage;
    default:
        StageId busiest = 0;
        for (StageId stage = 1; stage < instance.stageCount(); ++stage) {
            busiest = utilisation(instance, stage, 1) > utilisation(instance, busiest, 1) ? stage : busiest;
        }
        return busiest;
    }
}

} // namespace cdads
