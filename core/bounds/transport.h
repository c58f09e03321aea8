#pragma once

#include "core/model/time.h"

#include <vector>

namespace cdads {

/// Each demand is to be met from the sources, at a cost for each unit.
struct Transport {
    std::vector<Time> supplies{};
    std::vector<Time> demands{};
    /// By demand and then by source; `never` where that source cannot serve it.
    std::vector<std::vector<Time>> costs{};
};

/// The least cost, by shortest augmenting paths. After about `steps` looks at a cost it stops, with a lower
/// bound on it. The demands must be possible to meet.
Time leastTransportCost(const Transport& transport, std::int64_t steps);

} // namespace cdads
