#pragma once

#include "core/search/crew.h"

namespace cdads {

/// CDADS+ for a search on a PlainShop.
std::unique_ptr<Phases> makePlainPhases(Search& search, Crew& crew);

} // namespace cdads
