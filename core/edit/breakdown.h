#pragma once

#include "core/edit/progress_edits.h"

/// Downtime that meets work which has begun. The work before it stays on record, whatever is chosen.
namespace cdads {

enum class Recovery {
    /// The task keeps its processors, and goes on after the repair.
    Resume,
    /// What is left of it is planned anew, on other processors where the stage has them.
    MoveRest,
    /// The whole task is planned anew.
    StartAgain,
};

/// A period of downtime, and its stage.
struct Stoppage {
    StageId stage = 0;
    DowntimeData period{};
};

/// The begun tasks that are on its processors when it starts, unless they are reported as done.
std::vector<TaskRef> tasksCaughtBy(const Instance& plan, const Stoppage& stoppage);

/// Whether more processors can do the task than it holds at once.
bool hasOtherProcessors(const Instance& plan, TaskRef task);

/// Whether it is a report from the shop floor, and not a plan: it starts by now, or catches a task.
bool hasHappened(const Instance& plan, const Stoppage& stoppage);

/// For stoppages that `data` has, and `before` lacks. The plan gives way as in giveWayToFacts(). `data` must
/// have the jobs of `before`.
GivenWay recoverFrom(InstanceData& data, const Instance& before, const Schedule* schedule,
                     std::span<const Stoppage> stoppages, Recovery recovery);

} // namespace cdads
