#pragma once

#include "core/constraints/score.h"
#include "core/model/random.h"

/// Reports from a shop floor that does not follow its plan, and the naive twin of RemainingWork.
namespace cdads::testing {

/// A report on one of the schedule's tasks. Its times and processors may clash with anything.
std::pair<JobId, WorkRecord> randomReport(const Instance& plan, const Schedule& schedule, Random& random);

/// The reported records of each job, by its name and without what is assumed about them.
std::vector<std::pair<std::string, WorkRecord>> factsOf(const Instance& plan);

/// A second checker for plans with recorded work, straight from the data.
bool fitsRecordedWork(const Instance& plan, const Schedule& schedule);

} // namespace cdads::testing
