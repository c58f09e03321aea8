#pragma once

#include "core/search/search.h"

namespace cdads {

/// No search: one schedule for each chosen priority rule and direction.
void runRuleOnly(Search& search);

} // namespace cdads
