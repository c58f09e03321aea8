#include "core/problems/constrained/aim.h"

#include "core/model/averages.h"

#include <algorithm>

namespace cdads {

Aim aimOf(Search& search) {
    // The part of the score that counts weighs about 1, and temperatures are in mean durations.
    const Instance& instance = search.instance();
    const double scale = meanDuration(instance);
    if (!search.schedule()) {
        constexpr Score anyWithoutMiss{0, never - 1, 0};
        constexpr Cooling forPins{0.25, 0.02};
        return {{.miss = 1, .meanEnd = 0.05}, forPins.scaled(scale), anyWithoutMiss};
    }
    double meanWeight = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        meanWeight += static_cast<double>(std::max(instance.weight(job), 1)) / instance.jobCount();
    }
    // A walk may cross a missed pin or a late job, but must not gain by staying there.
    constexpr double penalty = 4;
    if (!mayBeLessLate(search)) {
        constexpr Cooling forMakespan{0.1, 0.003};
        return {{.miss = penalty, .tardiness = penalty / meanWeight, .makespan = 1, .meanEnd = 0.3},
                forMakespan.scaled(scale),
                search.scoreBound()};
    }
    // One move shifts many jobs, so the tardiness varies far more than the makespan does.
    constexpr Cooling forTardiness{0.8, 0.04};
    return {
        {.miss = penalty + instance.jobCount(), .tardiness = 1 / meanWeight, .makespan = 0.02, .meanEnd = 1},
        forTardiness.scaled(scale),
        search.scoreBound()};
}

} // namespace cdads
