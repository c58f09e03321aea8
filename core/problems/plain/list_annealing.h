#pragma once

#include "core/generation/priority_rule.h"
#include "core/problems/plain/two_way_shop.h"
#include "core/search/stint.h"
#include "core/search/temperature.h"

namespace cdads {

/// A priority list for the shop that faces one way, and the forward timetable that comes of it.
struct ListedTimetable {
    PriorityList list;
    Direction direction = Direction::Forward;
    std::optional<Timetable> timetable{};

    Time makespan() const { return timetable ? timetable->makespan : never; }
};

/// Anneals the list under the parallel scheme until the stint is over. Returns the best that it saw.
ListedTimetable annealList(const TwoWayShop& shop, const ListedTimetable& start, Cooling cooling,
                           Stint& stint);

} // namespace cdads
