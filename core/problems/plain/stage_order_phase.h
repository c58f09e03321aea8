#pragma once

#include "core/problems/plain/two_way_shop.h"
#include "core/search/annealing.h"

namespace cdads {

Cooling stageOrderCooling(const Instance& instance, double seconds);

/// Anneals the stages' orders of a population of timetables, on all threads.
void searchStageOrders(Crew& crew, const TwoWayShop& shop, const Timetable& start, double seconds);

} // namespace cdads
