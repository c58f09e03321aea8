#pragma once

#include "core/problems/constrained/constrained_shop.h"
#include "core/proof/exact_search.h"
#include "core/search/stint.h"

namespace cdads {

/// About what can be built in a third of that time, and at most what takes some 300 MB.
std::int64_t affordableClauses(double seconds);

/// Adds the tasks that an exact search has left out, each in the first gap, and gathers the processors.
Schedule completeSchedule(const FixedWork& fixed, std::vector<ScheduledTask> given);

/// Those with a task that is not pinned.
int movableJobs(const FixedWork& fixed);

/// Whether few enough jobs can move for an exact search to gain anything.
bool isSmallEnoughToProve(const FixedWork& fixed, const Score& score);

/// With so few movable jobs, an exact search nearly always ends within seconds.
inline constexpr int mostJobsToProveQuickly = 12;

/// Lifts the bound on the tardiness by exact search until it meets the best schedule's. It then looks for a
/// shorter schedule, or for a proof that there is none.
class ExactProver {
public:
    static constexpr Features supported{Feature::ReleaseDates, Feature::Pins, Feature::Downtime,
                                        Feature::DueDates};

    /// `fixed` must outlive it.
    ExactProver(const FixedWork& fixed, Objective objective);

    /// Until the stint is over, or its model would be too large. `seconds` is about how long the stint is.
    void work(double seconds, Stint& stint);

private:
    const FixedWork& fixed_;
    Objective objective_;
    /// How far the next question tries to lift the bound.
    Time stride_;
};

} // namespace cdads
