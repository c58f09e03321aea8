#include "core/generation/timetable.h"

#include "core/generation/free_times.h"
#include "core/generation/mirror.h"

#include <algorithm>

namespace cdads {

Timetable timetableOf(const Instance& instance, const Schedule& schedule) {
    Timetable timetable{StartTimes(instance), schedule.makespan()};
    for (const ScheduledTask& task : schedule.tasks()) {
        timetable.starts.at(task.stage)[task.job] = task.start;
    }
    return timetable;
}

Timetable reflect(const Instance& instance, const Timetable& ofMirror) {
    return {reflect(instance, ofMirror.starts, ofMirror.makespan), ofMirror.makespan};
}

std::vector<JobId> startOrder(const Instance& instance, const StartTimes& starts, StageId stage) {
    std::vector<JobId> order;
    order.reserve(instance.jobCount());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (!instance.task(job, stage).skipped()) {
            order.push_back(job);
        }
    }
    std::ranges::stable_sort(order, {}, [times = starts.at(stage)](JobId job) { return times[job]; });
    return order;
}

std::optional<Timetable> justify(const Instance& instance, Timetable timetable,
                                 const Interruption& interruption) {
    return justifyWithin(instance, {}, std::move(timetable), interruption);
}

std::optional<Timetable> justifyWithin(const Instance& instance, const Surroundings& surroundings,
                                       Timetable timetable, const Interruption& interruption) {
    std::vector<Time> ready = surroundings.releasesOf(instance.jobCount());
    timetable.makespan = 0;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        if (interrupts(interruption)) {
            return std::nullopt;
        }
        FreeTimes free(instance.processors(stage));
        const std::span<const BusyPeriod> busy = surroundings.busyAt(stage);
        for (const JobId job : startOrder(instance, timetable.starts, stage)) {
            const Task& task = instance.task(job, stage);
            timetable.starts.at(stage)[job] = free.place(ready[job], task.duration, task.size, busy);
            ready[job] = timetable.starts.at(stage)[job] + task.duration;
        }
        timetable.makespan = std::max(timetable.makespan, free.times().back());
    }
    return timetable;
}

} // namespace cdads
