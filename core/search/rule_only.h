#pragma once

#include "core/search/search.h"

namespace cdads {

/// One schedule for each chosen priority rule and direction. It searches only if all of them miss a pin.
void runRuleOnly(Search& search);

} // namespace cdads
