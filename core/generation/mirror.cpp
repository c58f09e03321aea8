#include "core/generation/mirror.h"

#include "core/model/processor_map.h"

namespace cdads {

StartTimes reflect(const Instance& instance, const StartTimes& ofMirror, Time makespan) {
    StartTimes starts(instance);
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        const std::span<const Time> mirrored = ofMirror.at(instance.stageCount() - 1 - stage);
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            starts.at(stage)[job] = makespan - mirrored[job] - instance.task(job, stage).duration;
        }
    }
    return starts;
}

Schedule shiftLeft(const Instance& instance, Schedule schedule) {
    std::vector<ScheduledTask> tasks = std::move(schedule).takeTasks();
    std::vector<Time> jobReady(instance.jobCount(), 0);
    std::vector<ProcessorMap<Time>> freeFrom;
    for (const StageData& stage : instance.data().stages) {
        freeFrom.emplace_back(stage.processors, 0);
    }
    for (ScheduledTask& task : tasks) {
        task.start = jobReady[task.job];
        for (const ProcessorRange range : task.processors) {
            freeFrom[task.stage].forEach(
                range, [&](ProcessorRange, Time free) { task.start = std::max(task.start, free); });
        }
        task.end = jobReady[task.job] = task.start + instance.task(task.job, task.stage).duration;
        for (const ProcessorRange range : task.processors) {
            freeFrom[task.stage].set(range, task.end);
        }
    }
    return Schedule(std::move(tasks));
}

} // namespace cdads
