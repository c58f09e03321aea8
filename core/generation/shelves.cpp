#include "core/generation/shelves.h"

#include <algorithm>

namespace cdads {

Schedule stackOnShelves(const Instance& instance) {
    std::vector<ScheduledTask> tasks;
    tasks.reserve(instance.taskCount());
    std::vector<Time> ready(instance.jobCount(), 0);
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        Time start = 0;
        Time shelfEnd = 0;
        int taken = 0;
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            const Task& task = instance.task(job, stage);
            if (task.skipped()) {
                continue;
            }
            if (taken + task.size > instance.processors(stage)) {
                start = shelfEnd;
                taken = 0;
            }
            start = std::max(start, ready[job]);
            ready[job] = start + task.duration;
            tasks.push_back({job, stage, start, ready[job], {{taken, task.size}}});
            shelfEnd = std::max(shelfEnd, ready[job]);
            taken += task.size;
        }
    }
    return Schedule(std::move(tasks));
}

} // namespace cdads
