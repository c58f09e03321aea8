#include "core/io/report/changeover_lines.h"

namespace cdads {

bool reportsChangeovers(const Instance& instance) {
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        if (instance.rules(stage).hasChangeovers()) {
            return true;
        }
    }
    return false;
}

ChangeoverLines::ChangeoverLines(const Instance& instance, const Schedule& schedule) {
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        forEachChangeover(instance, schedule, stage, [&](const Changeover& changeover) {
            ofTasks_[changeover.task].push_back(changeover);
            ++size_;
        });
    }
}

std::span<const Changeover> ChangeoverLines::before(const ScheduledTask& task) const {
    const auto found = ofTasks_.find(&task);
    return found != ofTasks_.end() ? found->second : std::span<const Changeover>();
}

const Changeover* ChangeoverLines::before(const ScheduledTask& task, int processor) const {
    const std::span<const Changeover> all = before(task);
    const auto found = std::ranges::lower_bound(all, processor, {}, &Changeover::processor);
    return found != all.end() && found->processor == processor ? &*found : nullptr;
}

} // namespace cdads
