#pragma once

#include "core/generation/priority_rule.h"
#include "core/problems/detailed/sequence_scheme.h"

namespace cdads {

/// How a priority list becomes a schedule.
struct Dispatch {
    /// So many of the waiting jobs compete for each turn, by their priority. The one that wastes the least
    /// processor time takes it.
    int lookAhead = 4;
    /// The waste that one place in that order is worth, in mean durations.
    double priceOfAPlace = 0.1;
    Thrift thrift{};
};

struct Dispatched {
    Score score = noScore;
    /// It is valid if no pin is missed.
    std::vector<ScheduledTask> tasks{};
};

/// Stage by stage: whenever a processor is free, one of the first waiting jobs of the list is placed. Tasks
/// before a pin come first, the most urgent foremost. Gives up, with noScore, when interrupted.
Dispatched dispatchList(const FixedWork& fixed, const FixedStages& stages, Objective objective,
                        const PriorityList& list, const Dispatch& dispatch, const Interruption& interruption);

} // namespace cdads
