#include "core/problems/constrained/aim.h"

#include "core/model/averages.h"

#include <algorithm>

namespace cdads {

Aim aimOf(Search& search) {
    const Instance& instance = search.instance();
    // Temperatures are in mean durations. The weights make a unit of the part that counts first about 1.
    const auto cooling = [scale = meanDuration(instance)](double hot, double cold) {
        return Cooling{hot, cold}.scaled(scale);
    };
    if (!search.schedule()) {
        return {{.miss = 1, .meanEnd = 0.05}, cooling(0.25, 0.02), {0, never - 1, 0}};
    }
    double meanWeight = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        meanWeight += static_cast<double>(std::max(instance.weight(job), 1)) / instance.jobCount();
    }
    if (search.score().tardiness == search.scoreBound().tardiness) {
        return {{8, 4 / meanWeight, 1, 0.3}, cooling(0.06, 0.006), search.scoreBound()};
    }
    return {{4.0 + instance.jobCount(), 1 / meanWeight, 0.02, 1}, cooling(1.2, 0.04), search.scoreBound()};
}

} // namespace cdads
