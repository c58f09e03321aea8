#pragma once

#include "core/problems/constrained/constrained_shop.h"
#include "core/search/crew.h"

namespace cdads {

/// CDADS+ for a search on that shop.
std::unique_ptr<Phases> makeConstrainedPhases(ConstrainedShop& shop, Search& search, Crew& crew);

} // namespace cdads
