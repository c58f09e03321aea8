#include "core/search/waiting_stage.h"

#include "core/model/checker.h"

#include <stdexcept>

namespace cdads {
namespace {

/// A waiting stage never decides a bound, since no job waits for another there.
template <typename Renumber>
LowerBound withStagesRenumbered(LowerBound bound, Renumber renumber) {
    bound.stage.stage = std::max(0, renumber(bound.stage.stage));
    bound.work.stage = std::max(0, renumber(bound.work.stage));
    return bound;
}

} // namespace

Schedule addWaitingStage(const Instance& plan, const Schedule& schedule) {
    std::vector<ScheduledTask> tasks;
    for (JobId job = 0; job < plan.jobCount(); ++job) {
        if (plan.release(job) > 0 && plan.length(job) > 0) {
            tasks.push_back({job, 0, 0, plan.release(job), {{static_cast<int>(tasks.size()), 1}}});
        }
    }
    const std::vector<StageId> places = plan.placesAmongWaitingStages();
    std::vector<int> waiting(places.size());
    for (const ScheduledTask& task : schedule.tasks()) {
        const StageId place = tasks.emplace_back(task).stage = places[task.stage];
        if (const Time wait = plan.rules(task.stage).waitAfter(task.job); wait > 0) {
            tasks.push_back({task.job, place + 1, task.end, task.end + wait, {{waiting[task.stage]++, 1}}});
        }
    }
    return Schedule(std::move(tasks));
}

LowerBound addWaitingStage(const Instance& plan, LowerBound bound) {
    const std::vector<StageId> places = plan.placesAmongWaitingStages();
    return withStagesRenumbered(std::move(bound), [&places](StageId stage) { return places.at(stage); });
}

std::shared_ptr<const Schedule> dropWaitingStage(const Instance& plan, const Schedule& schedule) {
    const std::vector<StageId> places = plan.placesAmongWaitingStages();
    std::vector<ScheduledTask> tasks;
    for (StageId stage = 0; stage < plan.stageCount(); ++stage) {
        for (const ScheduledTask& task : schedule.tasksAt(places[stage])) {
            tasks.emplace_back(task).stage = stage;
        }
    }
    auto shorter = std::make_shared<const Schedule>(std::move(tasks));
    if (!checkSchedule(plan, *shorter).empty()) {
        throw std::logic_error("the solver made a schedule that breaks a release date or a wait");
    }
    return shorter;
}

LowerBound dropWaitingStage(const Instance& plan, LowerBound bound) {
    const std::vector<StageId> places = plan.placesAmongWaitingStages();
    return withStagesRenumbered(std::move(bound), [&places](StageId place) {
        return static_cast<StageId>(std::ranges::upper_bound(places, place) - places.begin() - 1);
    });
}

LowerBound addWaitingStage(LowerBound bound) {
    return withStagesRenumbered(std::move(bound), [](StageId stage) { return stage + 1; });
}

LowerBound dropWaitingStage(LowerBound bound) {
    return withStagesRenumbered(std::move(bound), [](StageId place) { return place - 1; });
}

void WaitingStageFilter::onImprovement(const Improvement& improvement) {
    target_.onImprovement(
        {dropWaitingStage(instance_, *improvement.schedule), improvement.seconds, improvement.evaluations});
}

} // namespace cdads
