#include "core/lesson/rule_keys.h"

#include <algorithm>

namespace cdads {

RuleKey ruleKey(const Instance& instance, JobId job, PriorityRule rule) {
    const Time divisor = rule == PriorityRule::NsptLastStage
                             ? longestLastTask(instance) + instance.scale().toTicks(Decimal(1))
                             : 0;
    return {divisor + priorityKey(instance, job, rule), divisor};
}

Time longestLastTask(const Instance& instance) {
    return std::ranges::max(instance.tasksAt(instance.stageCount() - 1), {}, &Task::duration).duration;
}

} // namespace cdads
