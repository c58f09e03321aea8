#pragma once

#include "core/model/instance.h"

/// What a planner tells the plan about the shop floor. None of it is refused for clashing with the plan. Each
/// changes only the data; repair() then finds the schedule.
///
/// Where they take `before` and `schedule`, those are the plan and its schedule as the planner last saw them.
/// `data` may have other jobs by now. The schedule may be null.
namespace cdads {

/// What to assume about work that was planned before now, and that nobody has reported.
enum class UnreportedWork { AsPlanned, NotDone };

/// What the plan has given up for the facts.
struct GivenWay {
    /// A report was later than "now", which has moved on to it.
    bool hasNowMoved = false;
    /// The user's own pins that no longer hold.
    std::vector<TaskRef> unpinned{};
};

/// Moves "now" either way. Tasks that start before it get a record, and running ones that should have ended
/// are taken as ended. When it moves back, what was only assumed after it is released, unless reported work
/// comes after that on the same processor or in the same job.
GivenWay advanceNow(InstanceData& data, const Instance& before, const Schedule* schedule, Decimal time,
                    UnreportedWork unreported = UnreportedWork::AsPlanned);

/// Replaces the task's pin and its records, except for earlier interruptions. Call giveWayToFacts() next.
void recordWork(JobData& job, WorkRecord record);
/// The task has not been started after all. What was assumed about the job's later tasks goes too.
void clearWork(JobData& job, StageId stage);

/// Makes the rest of the data agree with the reported work. "Now" moves on to the latest report. The tasks of
/// a job before a reported one count as done. Work that was only assumed is shifted out of the way, and is
/// planned anew if it would then start after now. Pins that cannot be met any more are removed.
GivenWay giveWayToFacts(InstanceData& data, const Instance& before, const Schedule* schedule,
                        UnreportedWork unreported = UnreportedWork::AsPlanned);

/// Which pins may be removed.
enum class YieldingPins { HeldByNow, All };

/// Removes pins until the schedule can be repaired, or none that yields is to blame. Returns the user's own.
std::vector<TaskRef> releasePinsInTheWay(InstanceData& data, const Instance& before, const Schedule* schedule,
                                         YieldingPins yielding);

} // namespace cdads
