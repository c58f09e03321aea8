#pragma once

#include "core/solve.h"

namespace cdads {

/// What the solver makes of one list. Backward, the list is for the mirror and the schedule is reflected.
std::shared_ptr<const Schedule> scheduleOfList(const Instance& instance, const PriorityList& list,
                                               SchemeKind scheme = SchemeKind::Parallel,
                                               Direction direction = Direction::Forward);

/// When the job has left the stages before this one.
Time arrivalAt(const Schedule& schedule, JobId job, StageId stage);

int processorsFreeAt(const Instance& instance, const Schedule& schedule, StageId stage, Time time);

/// A schedule of the mirror as one of the shop, with no task moved otherwise.
Schedule turnedRound(const Schedule& schedule, int stageCount);

/// A stage at the start of a task, just before that is placed.
struct StageState {
    /// They have arrived and are not placed yet. In list order.
    std::vector<JobId> ready{};
    int freeProcessors = 0;
};

/// One decision of a scheme.
struct Placement {
    ScheduledTask task;
    /// When its job left the stage before.
    Time arrival = 0;
    std::vector<StageState> stages{};
    /// It starts before a task that was placed at its stage earlier.
    bool fillsGap = false;
};

/// The tasks of the list's schedule in the order in which the scheme, as the paper states it, decides them:
/// by the clock for the parallel one, and job after job for the serial one. Only for small shops.
std::vector<Placement> placementsOf(const Instance& instance, const PriorityList& list, SchemeKind scheme);

} // namespace cdads
