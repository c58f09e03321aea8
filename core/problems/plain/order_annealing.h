#pragma once

#include "core/problems/plain/two_way_shop.h"
#include "core/search/annealing.h"

namespace cdads {

/// One start order for each stage, which it changes window by window. Unlike a priority list, these orders
/// can leave processors idle on purpose.
std::unique_ptr<Member> openStageOrders(const TwoWayShop& shop, Timetable start);

/// Anneals those orders until the stint is over. Returns the timetable that it ends on.
Timetable annealOrders(const TwoWayShop& shop, Timetable start, Cooling cooling, Stint& stint);

} // namespace cdads
