#pragma once

#include "core/model/instance.h"

#include <memory>

namespace cdads {

/// The jobs that archiveFinishedJobs() takes. A plan needs a job, so the last to finish stays if all have.
std::vector<JobId> jobsToArchive(const Instance& plan);

struct RolledPlan {
    std::shared_ptr<const Instance> plan;
    /// Valid for it. Every task keeps its date and its processors.
    Schedule schedule;
};

/// Moves the finished jobs into the archive. Each processor stays set up for its last task. With a calendar,
/// the plan then starts on the day of the earliest work that stays, and downtime before that is dropped.
/// `schedule` must be valid.
RolledPlan archiveFinishedJobs(const Instance& plan, const Schedule& schedule);

} // namespace cdads
