#pragma once

#include "core/search/search.h"

namespace cdads {

/// Climbing Depth-bounded Adjacent Discrepancy Search, after Lahimer, Lopez and Haouari.
/// docs/algorithm.md marks the readings that we chose where the paper is silent.
void runCdads(Search& search);

} // namespace cdads
