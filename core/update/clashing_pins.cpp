#include "core/update/clashing_pins.h"

#include "core/constraints/fixed_work.h"
#include "core/edit/constraint_edits.h"
#include "core/update/value_text.h"

#include <algorithm>

namespace cdads {
namespace {

/// Empty if none is proven to clash.
std::vector<TaskRef> pinsThatClash(const Instance& instance) {
    try {
        if (!instance.pins().empty()) {
            const FixedWork hasNoConflict(instance);
        }
    } catch (const NoSchedule& conflict) {
        if (conflict.isProven()) {
            return conflict.pins();
        }
    }
    return {};
}

} // namespace

void releaseClashingPins(InstanceData& plan, const Instance& before, const UpdateChoices& choices,
                         std::vector<PlanChange>& changes) {
    const ValueText text(plan, choices);
    for (bool isFirst = true;; isFirst = false) {
        const Instance instance(plan);
        std::vector<TaskRef> pins = pinsThatClash(instance);
        std::erase_if(pins, [&](TaskRef task) { return instance.pin(task.job, task.stage) == nullptr; });
        if (pins.empty() || (isFirst && !pinsThatClash(before).empty())) {
            return;
        }
        // The later one gives way.
        const auto startOf = [&](TaskRef task) { return instance.pin(task.job, task.stage)->start; };
        const TaskRef last = std::ranges::max(pins, {}, startOf);
        const std::string start =
            text.moment({instance.scale().toDecimal(startOf(last))}, DateKind::WorkStart);
        changes.push_back({{ChangeKind::Unpinned, last.job, last.stage},
                           ValueText::jobName(plan, last.job),
                           ValueText::stageName(plan, last.stage) + " can no longer start at " + start});
        unpinTask(plan, last);
    }
}

} // namespace cdads
