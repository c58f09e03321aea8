#pragma once

#include "core/model/instance_data.h"

/// A wait for all jobs and a tick for a whole family are stored with each task. These functions find such
/// rules again, so that they also hold for the tasks that come later.
namespace cdads {

/// The tasks of one family at a stage.
struct FamilyTasks {
    /// Empty for those without one.
    std::string family{};
    std::vector<JobId> jobs{};
    /// By processor, how many of them it cannot do. It may be shorter than the processors.
    std::vector<int> barred{};

    int barredOn(int processor) const { return processor < std::ssize(barred) ? barred[processor] : 0; }
    bool isBarredOn(int processor) const { return barredOn(processor) == std::ssize(jobs); }
};

/// In the order of the jobs, and without the tasks that have begun.
std::vector<FamilyTasks> tasksByFamily(const InstanceData& data, StageId stage);

/// Gives each new task the wait that all others at its stage have. A task that is new to a family is barred
/// from the processors that can do none of that family. `before` has the same stages, and its jobs have kept
/// their places. Returns a note on what was done, which is empty if nothing was.
std::string followStageHabits(InstanceData& data, const InstanceData& before);

} // namespace cdads
