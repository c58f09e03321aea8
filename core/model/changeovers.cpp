#include "core/model/changeovers.h"

#include <algorithm>
#include <utility>

namespace cdads {

void forEachChangeover(const Instance& instance, const Schedule& schedule, StageId stage,
                       const std::function<void(const Changeover&)>& visit) {
    const StageRules& rules = instance.rules(stage);
    if (!rules.hasChangeovers()) {
        return;
    }
    std::vector<const ScheduledTask*> last(instance.processors(stage));
    for (const ScheduledTask& task : schedule.tasksAt(stage)) {
        if (task.job < 0 || task.job >= instance.jobCount()) {
            continue;
        }
        const Time worked = rules.hours().workedBy(task.start);
        for (const ProcessorRange range : task.processors) {
            const int end = std::min(range.end(), instance.processors(stage));
            for (int processor = std::max(range.first, 0); processor < end; ++processor) {
                const ScheduledTask* previous = std::exchange(last[processor], &task);
                const Time duration =
                    rules.changeover(previous != nullptr ? rules.family(previous->job) : beforeFirstTask,
                                     rules.family(task.job));
                if (duration > 0) {
                    visit({&task, processor, previous, rules.hours().startAfter(worked - duration),
                           rules.hours().endAfter(worked), duration});
                }
            }
        }
    }
}

Time changeoverTime(const Instance& instance, const Schedule& schedule, StageId stage) {
    Time total = 0;
    forEachChangeover(instance, schedule, stage,
                      [&total](const Changeover& changeover) { total += changeover.duration; });
    return total;
}

Time changeoverTime(const Instance& instance, const Schedule& schedule) {
    Time total = 0;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        total = std::min(never, total + changeoverTime(instance, schedule, stage));
    }
    return total;
}

} // namespace cdads
