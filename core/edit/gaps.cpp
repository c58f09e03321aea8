#include "core/edit/gaps.h"

#include "core/model/processor_map.h"
#include "core/placing/settle.h"

namespace cdads {

Schedule closeGaps(const FixedWork& fixed, const Schedule& schedule) {
    const Instance& instance = fixed.instance();
    if (instance.hasShopRules()) {
        return settleEarly(fixed, schedule);
    }
    std::vector<ScheduledTask> tasks;
    std::vector<Time> ready(instance.jobCount());
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        const int processors = instance.processors(stage);
        Timeline blocked = fixed.named(stage);
        for (const ScheduledTask& task : schedule.tasksAt(stage)) {
            if (!fixed.isFree(task.job, stage)) {
                blocked.occupy(task.start, task.end, ProcessorSet(processors, task.processors));
            }
        }
        ProcessorMap<Time> freeFrom(processors, 0);
        for (ScheduledTask task : schedule.tasksAt(stage)) {
            if (fixed.isFree(task.job, stage)) {
                Time from = std::max(ready[task.job], fixed.earliestStart(task.job, stage));
                for (const ProcessorRange range : task.processors) {
                    freeFrom.forEach(range, [&](ProcessorRange, Time free) { from = std::max(from, free); });
                }
                const Time duration = task.end - task.start;
                task.start = blocked.earliest(from, duration, ProcessorSet(processors, task.processors));
                task.end = task.start + duration;
                for (const ProcessorRange range : task.processors) {
                    freeFrom.set(range, task.end);
                }
            }
            ready[task.job] = task.end;
            tasks.push_back(std::move(task));
        }
    }
    return Schedule(std::move(tasks));
}

} // namespace cdads
