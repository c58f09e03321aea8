#include "core/model/changeovers.h"

#include "core/model/families.h"
#include "core/model/recorded_work.h"

#include <algorithm>
#include <utility>

namespace cdads {
namespace {

Time changeoverAfter(const Instance& instance, const ProcessorState& state, const ScheduledTask& task) {
    const StageRules& rules = instance.rules(task.stage);
    if (!state.family || state.last != nullptr) {
        return rules.changeover(state.family ? rules.family(state.last->job) : beforeFirstTask,
                                rules.family(task.job));
    }
    // The family of an archived job has no number.
    const StageData& given = instance.data().stages[task.stage];
    return instance.scale().toTicks(
        changeoverBetween(given, *state.family, familyOf(instance.data().jobs[task.job], task.stage, given)));
}

} // namespace

void forEachChangeover(const Instance& instance, const Schedule& schedule, StageId stage,
                       const std::function<void(const Changeover&)>& visit) {
    const StageRules& rules = instance.rules(stage);
    if (!rules.hasChangeovers() && instance.data().stages[stage].setUpFor.empty()) {
        return;
    }
    std::vector<ProcessorState> states = processorStatesAt(instance, stage);
    for (const ScheduledTask& task : schedule.tasksAt(stage)) {
        if (task.job < 0 || task.job >= instance.jobCount() ||
            instance.recorded(task.job, stage) != nullptr) {
            continue;
        }
        const Time worked = rules.hours().workedBy(task.start);
        for (const ProcessorRange range : task.processors) {
            const int end = std::min(range.end(), instance.processors(stage));
            for (int processor = std::max(range.first, 0); processor < end; ++processor) {
                const ProcessorState before = std::exchange(states[processor], {task.end, &task, ""});
                if (const Time duration = changeoverAfter(instance, before, task); duration > 0) {
                    visit({&task, processor, before.family ? before.last : nullptr,
                           rules.hours().startAfter(worked - duration), rules.hours().endAfter(worked),
                           duration});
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
