#include "core/problems/constrained/due_date_rules.h"

#include <algorithm>

namespace cdads {

PriorityList byDueDate(const Instance& instance) {
    PriorityList list = priorityList(instance, PriorityRule::Spt);
    std::ranges::stable_sort(list, {}, [&](JobId job) {
        return instance.weight(job) > 0 ? instance.due(job).value_or(never) : never;
    });
    return list;
}

PriorityList byModifiedDueDate(const Instance& instance) {
    PriorityList list = byDueDate(instance);
    std::vector<double> loads(instance.jobCount());
    std::vector<double> latestStarts(instance.jobCount());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            loads[job] += static_cast<double>(instance.task(job, stage).energy()) /
                          instance.processors(stage) / instance.stageCount();
        }
        latestStarts[job] = static_cast<double>(instance.due(job).value_or(never) - instance.length(job));
    }
    // Only among the next by due date, which keeps a large shop quick.
    constexpr std::ptrdiff_t reach = 1'000;
    double now = 0;
    for (auto next = list.begin(); next != list.end(); now += loads[*next++]) {
        const auto best =
            std::ranges::min_element(next, next + std::min(reach, list.end() - next), {}, [&](JobId job) {
                return std::max(loads[job], latestStarts[job] - now) /
                       std::max<double>(instance.weight(job), 1e-9);
            });
        std::rotate(next, best, best + 1);
    }
    return list;
}

} // namespace cdads
