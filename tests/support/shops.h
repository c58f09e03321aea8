#pragma once

#include "core/generation/priority_rule.h"
#include "core/generation/timetable.h"
#include "core/model/random.h"

#include <functional>
#include <string>

namespace cdads::testing {

/// From .hfs text in which a slash is a line break.
Instance shop(std::string text);

/// A flow shop from Taillard's generator. With his seeds it gives his instances.
Instance taillardShop(int jobs, int stages, std::int64_t seed);

struct ShopLimits {
    int jobs = 8;
    int stages = 4;
    int processors = 5;
    int duration = 9;
};

/// Anything up to the limits. Short durations make ties, and every other shop has skipped stages.
Instance randomShop(Random& random, const ShopLimits& most = {});
PriorityList randomList(Random& random, int jobCount);
/// Valid, and with jobs that overtake each other.
Timetable randomTimetable(Random& random, const Instance& instance);

/// With release dates and three busy periods at each stage, all about as long as `duration`.
Surroundings randomSurroundings(Random& random, const Instance& instance, int duration);

/// Runs a Qt Test body on that many random shops, with fixed seeds. A failure prints its shop.
void forRandomShops(int count, const ShopLimits& most,
                    const std::function<void(const Instance&, Random&)>& property);

} // namespace cdads::testing
