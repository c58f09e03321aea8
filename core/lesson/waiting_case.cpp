#include "core/lesson/waiting_case.h"

#include "core/lesson/placements.h"

#include <algorithm>
#include <numeric>

namespace cdads {

Instance shopWhereWaitingPays() {
    return Instance({.stages = {{"Weld", 2}, {"Paint", 1}},
                     .jobs = {{"A", {{Decimal(5), 1}, {Decimal(1), 1}}},
                              {"B", {{Decimal(1), 1}, {Decimal(4), 1}}},
                              {"C", {{Decimal(4), 2}, {Decimal(5), 1}}}}});
}

std::vector<ListSchedule> scheduleEveryList(const Instance& instance, SchemeKind scheme) {
    PriorityList list(instance.jobCount());
    std::iota(list.begin(), list.end(), 0);
    std::vector<ListSchedule> all;
    do {
        all.push_back({list, scheduleOfList(instance, list, scheme)});
    } while (std::ranges::next_permutation(list).found);
    return all;
}

std::optional<VoluntaryWait> firstVoluntaryWait(const Instance& instance, const Schedule& schedule) {
    // A job arrives, or a processor becomes free, only when a task ends.
    std::vector<Time> moments{0};
    std::ranges::transform(schedule.tasks(), std::back_inserter(moments), &ScheduledTask::end);
    std::ranges::sort(moments);
    for (const Time time : moments) {
        for (const ScheduledTask& task : schedule.tasks()) {
            if (arrivalAt(schedule, task.job, task.stage) <= time && time < task.start &&
                instance.task(task.job, task.stage).size <=
                    processorsFreeAt(instance, schedule, task.stage, time)) {
                return VoluntaryWait{task.job, task.stage, time};
            }
        }
    }
    return std::nullopt;
}

} // namespace cdads
