#include "core/bounds/node_bound.h"

#include <algorithm>

namespace cdads {

NodeBound::NodeBound(const Instance& instance) : instance_(instance) {
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        stages_.push_back(stageBound(instance, stage, HeadsAndTails::OfVisitingJobs));
    }
}

Time NodeBound::ofStagesFrom(StageId next, std::span<const Completion> completions) const {
    Time bound = 0;
    for (StageId stage = next; stage < instance_.stageCount(); ++stage) {
        if (stages_[stage].busyTime() == 0) {
            continue;
        }
        Time head = never;
        for (const Completion& done : completions) {
            if (done.time >= head) {
                break;
            }
            if (const Task& task = instance_.task(done.job, stage); !task.skipped()) {
                head = std::min(head, done.time + task.head - instance_.task(done.job, next).head);
            }
        }
        bound = std::max(bound, head + stages_[stage].busyTime() + stages_[stage].tail);
    }
    return bound;
}

} // namespace cdads
