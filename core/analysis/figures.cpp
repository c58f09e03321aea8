#include "core/analysis/figures.h"

#include "core/constraints/fixed_work.h"
#include "core/constraints/score.h"

#include <algorithm>
#include <cmath>

namespace cdads {

Decimal gapPercent(Time makespan, Time lowerBound, int decimals) {
    if (lowerBound <= 0) {
        return {};
    }
    // Dividing last keeps an exact quotient exact, where rounding up would show any error.
    const double steps = static_cast<double>(makespan - lowerBound) *
                         static_cast<double>(powerOfTen(decimals + 2)) / static_cast<double>(lowerBound);
    return Decimal(static_cast<std::int64_t>(std::ceil(steps)), decimals);
}

Time availableTime(const Instance& instance, StageId stage, Time until) {
    const OpenHours& hours = instance.rules(stage).hours();
    const Timeline down = downtimeOf(instance, stage);
    const std::span<const Time> changes = down.changes();
    Time available = instance.processors(stage) * hours.workedBy(until);
    for (std::size_t change = 0; change + 1 < changes.size() && changes[change] < until; ++change) {
        available -= down.busyFrom(change) *
                     (hours.workedBy(std::min(changes[change + 1], until)) - hours.workedBy(changes[change]));
    }
    return available;
}

double utilisation(const Instance& instance, StageId stage, Time makespan) {
    Time energy = 0;
    for (const Task& task : instance.tasksAt(stage)) {
        energy += task.energy();
    }
    return static_cast<double>(energy) /
           static_cast<double>(std::max<Time>(1, availableTime(instance, stage, makespan)));
}

const ScheduledTask* previousTask(const Schedule& schedule, JobId job, StageId stage) {
    const ScheduledTask* task = nullptr;
    while (task == nullptr && stage > 0) {
        task = schedule.find(job, --stage);
    }
    return task;
}

Time readyTime(const Schedule& schedule, JobId job, StageId stage) {
    const ScheduledTask* previous = previousTask(schedule, job, stage);
    return previous != nullptr ? previous->end : 0;
}

std::optional<Time> totalTardiness(const Instance& instance, const Schedule& schedule) {
    const std::vector<Time> ends = jobEnds(instance, schedule);
    std::optional<Time> total;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (const std::optional<Time> due = instance.due(job)) {
            total = total.value_or(0) + std::max<Time>(0, ends[job] - *due);
        }
    }
    return total;
}

} // namespace cdads
