#pragma once

#include "core/model/stage_rules.h"

namespace cdads {

/// A tour is the families that one processor runs, up to a task without a family.
struct TourDemand {
    struct Visits {
        FamilyId family = noFamily;
        /// So many tours must hold it.
        Time count = 0;
    };

    std::vector<Visits> visits{};
    /// The most there can be.
    Time tours = 1;
    /// Whether each begins with the changeover before a processor's first task.
    bool paysToStart = false;
};

/// A bound on the changeover time of the tours. It finds the shortest tour through each set of families, and
/// puts prices on the visits. 0 if there are too many families for about that many `steps`.
Time leastTourTime(const StageRules& rules, const TourDemand& demand, std::int64_t steps);

} // namespace cdads
