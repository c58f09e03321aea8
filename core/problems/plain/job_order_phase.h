#pragma once

#include "core/problems/plain/list_annealing.h"
#include "core/search/crew.h"

namespace cdads {

/// Searches one order of the jobs for all stages, on all threads: by iterated greedy where each stage runs
/// one task at a time, and else by annealing in the direction that starts better. Returns the best that it
/// saw.
ListedTimetable searchJobOrder(Crew& crew, const TwoWayShop& shop, const ListedTimetable& start,
                               double seconds);

} // namespace cdads
