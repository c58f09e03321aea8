#include "core/problems/constrained/due_date_rules.h"

#include <algorithm>
#include <numeric>

namespace cdads {
namespace {

/// By job: how long it keeps the whole shop busy.
std::vector<double> loadsOf(const Instance& instance) {
    std::vector<double> loads(instance.jobCount());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            loads[job] += static_cast<double>(instance.task(job, stage).energy()) /
                          instance.processors(stage) / instance.stageCount();
        }
    }
    return loads;
}

/// Treats the shop as one machine, and always takes the job whose key for its load and slack is least for its
/// weight.
template <typename Key>
PriorityList dispatchByUrgency(const Instance& instance, Key key) {
    PriorityList list = byDueDate(instance);
    const std::vector<double> loads = loadsOf(instance);
    std::vector<double> latestStarts(instance.jobCount());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        latestStarts[job] = static_cast<double>(instance.due(job).value_or(never) - instance.length(job));
    }
    // Only among the next by due date, which keeps a large shop quick.
    constexpr std::ptrdiff_t reach = 1'000;
    double now = 0;
    for (auto next = list.begin(); next != list.end(); now += loads[*next++]) {
        const auto best =
            std::ranges::min_element(next, next + std::min(reach, list.end() - next), {}, [&](JobId job) {
                return key(loads[job], latestStarts[job] - now) /
                       std::max<double>(instance.weight(job), 1e-9);
            });
        std::rotate(next, best, best + 1);
    }
    return list;
}

} // namespace

PriorityList byDueDate(const Instance& instance) {
    PriorityList list = priorityList(instance, PriorityRule::Spt);
    std::ranges::stable_sort(list, {}, [&](JobId job) {
        return instance.weight(job) > 0 ? instance.due(job).value_or(never) : never;
    });
    return list;
}

PriorityList byModifiedDueDate(const Instance& instance) {
    return dispatchByUrgency(instance, [](double load, double slack) { return std::max(load, slack); });
}

PriorityList byApparentTardinessCost(const Instance& instance, double lookAhead) {
    const std::vector<double> loads = loadsOf(instance);
    const double scale =
        std::max(1e-9, lookAhead * std::accumulate(loads.begin(), loads.end(), 0.0) / instance.jobCount());
    return dispatchByUrgency(instance, [scale](double load, double slack) {
        // The start of the series of exp(), which rounds differently from one library to another.
        const double x = std::max(0.0, slack) / scale;
        return load * (1 + x * (1 + x * (1 + x / 3) / 2));
    });
}

} // namespace cdads
