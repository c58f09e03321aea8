#pragma once

#include "core/solve.h"

namespace cdads {

/// Three jobs, for which no non-delay schedule is optimal and an active one is.
Instance shopWhereWaitingPays();

struct ListSchedule {
    PriorityList list;
    std::shared_ptr<const Schedule> schedule;
};

/// Every list with its schedule, in alphabetical order. Only for a handful of jobs.
std::vector<ListSchedule> scheduleEveryList(const Instance& instance, SchemeKind scheme);

/// A task that could have started earlier, had it not left the processors to another.
struct VoluntaryWait {
    JobId job = 0;
    StageId stage = 0;
    /// The job is there from this time on, and enough processors are free at it.
    Time from = 0;
};

/// The earliest such wait. Nothing in a non-delay schedule.
std::optional<VoluntaryWait> firstVoluntaryWait(const Instance& instance, const Schedule& schedule);

} // namespace cdads
