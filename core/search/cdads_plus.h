#pragma once

#include "core/search/search.h"

namespace cdads {

/// The paper's CDADS for a moment, and then our own search: annealing on all threads, in turns with exact
/// search for a higher bound. docs/cdads-plus.md describes it.
void runCdadsPlus(Search& search);

} // namespace cdads
