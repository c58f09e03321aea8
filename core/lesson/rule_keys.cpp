#include "core/lesson/rule_keys.h"

#include <algorithm>

namespace cdads {

RuleKey ruleKey(const Instance& instance, JobId job, PriorityRule rule) {
    if (rule == PriorityRule::NsptLastStage) {
        const Time divisor = longestLastTask(instance) + instance.scale().toTicks(Decimal(1));
        return {divisor - instance.task(job, instance.stageCount() - 1).duration, divisor};
    }
    RuleKey key;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        const Task& task = instance.task(job, stage);
        key.value +=
            (rule == PriorityRule::Spr ? 1 : task.duration) * (rule == PriorityRule::Spt ? 1 : task.size);
    }
    return key;
}

Time longestLastTask(const Instance& instance) {
    return std::ranges::max(instance.tasksAt(instance.stageCount() - 1), {}, &Task::duration).duration;
}

} // namespace cdads
