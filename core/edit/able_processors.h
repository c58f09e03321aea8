#pragma once

#include "core/model/instance.h"

namespace cdads {

/// Those of the stage that can do the task, in ascending order.
inline std::vector<int> ableProcessors(const Instance& plan, TaskRef task) {
    std::vector<int> able;
    for (int processor = 0; processor < plan.processors(task.stage); ++processor) {
        if (plan.rules(task.stage).duration(task.job, processor) != never) {
            able.push_back(processor);
        }
    }
    return able;
}

} // namespace cdads
