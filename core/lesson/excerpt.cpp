#include "core/lesson/excerpt.h"

#include <algorithm>

namespace cdads {

std::optional<Excerpt> excerptOf(const Instance& whole, const ExcerptLimits& most) {
    InstanceData part{.name = whole.data().name, .timeUnit = whole.data().timeUnit};
    std::vector<StageId> stages;
    bool lacksProcessors = false;
    for (StageId stage = 0; stage < whole.stageCount() && std::ssize(stages) < most.stages; ++stage) {
        if (!std::ranges::all_of(whole.tasksAt(stage), &Task::skipped)) {
            stages.push_back(stage);
            part.stages.push_back(
                {whole.stageName(stage), std::min(whole.processors(stage), most.processors)});
            lacksProcessors = lacksProcessors || whole.processors(stage) > most.processors;
        }
    }
    for (JobId job = 0; job < whole.jobCount() && std::ssize(part.jobs) < most.jobs; ++job) {
        if (std::ranges::all_of(stages, [&](StageId stage) { return whole.task(job, stage).skipped(); })) {
            continue;
        }
        JobData& kept = part.jobs.emplace_back(JobData{.name = whole.jobName(job)});
        for (const StageId stage : stages) {
            const Time share = Time{whole.task(job, stage).size} * part.stages[kept.tasks.size()].processors;
            const auto size = static_cast<int>(divideRoundingUp(share, whole.processors(stage)));
            kept.tasks.push_back({whole.data().jobs[job].tasks[stage].duration, std::max(size, 1)});
        }
    }
    if (part.jobs.empty()) {
        return std::nullopt;
    }
    const bool lacksJobs = std::ssize(part.jobs) < whole.jobCount();
    return Excerpt{
        Instance(std::move(part)), lacksJobs, std::ssize(stages) < whole.stageCount(), lacksProcessors,
        whole.hasFixedTimes() || whole.hasReleaseDates() || whole.hasShopRules() || whole.hasProgress()};
}

} // namespace cdads
