#include "core/lesson/placements.h"

#include <algorithm>

namespace cdads {
namespace {

StageState stateAt(const Instance& instance, const PriorityList& list, const Schedule& placed, StageId stage,
                   Time clock) {
    StageState state{.freeProcessors = processorsFreeAt(instance, placed, stage, clock)};
    for (const JobId job : list) {
        bool isNext = !instance.task(job, stage).skipped() && placed.find(job, stage) == nullptr;
        for (StageId before = 0; before < stage; ++before) {
            isNext = isNext && (instance.task(job, before).skipped() || placed.find(job, before) != nullptr);
        }
        if (isNext && arrivalAt(placed, job, stage) <= clock) {
            state.ready.push_back(job);
        }
    }
    return state;
}

} // namespace

std::shared_ptr<const Schedule> scheduleOfList(const Instance& instance, const PriorityList& list,
                                               SchemeKind scheme, Direction direction) {
    const Directions only = direction == Direction::Forward ? Directions::Forward : Directions::Backward;
    return solve(instance, {.method = "rule", .search = {.scheme = scheme, .directions = only, .list = list}})
        .schedule;
}

Time arrivalAt(const Schedule& schedule, JobId job, StageId stage) {
    while (stage > 0) {
        if (const ScheduledTask* before = schedule.find(job, --stage)) {
            return before->end;
        }
    }
    return 0;
}

int processorsFreeAt(const Instance& instance, const Schedule& schedule, StageId stage, Time time) {
    int free = instance.processors(stage);
    for (const ScheduledTask& task : schedule.tasksAt(stage)) {
        free -= task.start <= time && time < task.end ? instance.task(task.job, stage).size : 0;
    }
    return free;
}

Schedule turnedRound(const Schedule& schedule, int stageCount) {
    std::vector<ScheduledTask> tasks;
    for (const ScheduledTask& task : schedule.tasks()) {
        tasks.push_back({task.job, stageCount - 1 - task.stage, schedule.makespan() - task.end,
                         schedule.makespan() - task.start, task.processors});
    }
    return Schedule(std::move(tasks));
}

std::vector<Placement> placementsOf(const Instance& instance, const PriorityList& list, SchemeKind scheme) {
    std::vector<ScheduledTask> tasks = Schedule(*scheduleOfList(instance, list, scheme)).takeTasks();
    std::ranges::sort(tasks, {}, [&](const ScheduledTask& task) {
        const Time rank = std::ranges::find(list, task.job) - list.begin();
        return std::tuple(scheme == SchemeKind::Parallel ? task.start : rank, task.stage, rank);
    });
    std::vector<Placement> placements;
    for (auto next = tasks.begin(); next != tasks.end(); ++next) {
        const Schedule placed({tasks.begin(), next});
        Placement placement{*next, arrivalAt(placed, next->job, next->stage)};
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            placement.stages.push_back(stateAt(instance, list, placed, stage, next->start));
        }
        const std::span<const ScheduledTask> rivals = placed.tasksAt(next->stage);
        placement.fillsGap = !rivals.empty() && rivals.back().start > next->start;
        placements.push_back(std::move(placement));
    }
    return placements;
}

} // namespace cdads
