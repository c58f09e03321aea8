#pragma once

#include "core/problems/detailed/detailed_shop.h"
#include "core/search/crew.h"

namespace cdads {

/// CDADS+ for a search on that shop.
std::unique_ptr<Phases> makeDetailedPhases(DetailedShop& shop, Search& search, Crew& crew);

/// Gives a search without a schedule its first, by annealing and enumeration in turn, unless the budget ends
/// before. `closest` misses some pins, and may be null. Throws NoSchedule if it proves that there is none.
void searchForAnySchedule(DetailedShop& shop, Search& search, const Schedule* closest);

} // namespace cdads
