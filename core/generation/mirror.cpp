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

Schedule shiftLeft(const Instance& instance, const Schedule& schedule) {
    std::vector<ScheduledTask> shifted;
    shifted.reserve(schedule.tasks().size());
    std::vector<Time> jobReady(instance.jobCount(), 0);
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        ProcessorMap<Time> freeFrom(instance.processors(stage), 0);
        for (const ScheduledTask& task : schedule.tasksAt(stage)) {
            Time start = jobReady[task.job];
            for (const ProcessorRange range : task.processors) {
                freeFrom.forEach(range, [&](ProcessorRange, Time free) { start = std::max(start, free); });
            }
            const Time end = jobReady[task.job] = start + task.end - task.start;
            for (const ProcessorRange range : task.processors) {
                freeFrom.set(range, end);
            }
            shifted.push_back({task.job, stage, start, end, task.processors});
        }
    }
    return Schedule(std::move(shifted));
}

} // namespace cdads
