#pragma once

#include "core/io/table/table.h"

namespace cdads {

/// Asks whether durations such as 1.30 and 0.45 are hours and minutes, or decimals.
void askAboutPointedClocks(Table& table);

} // namespace cdads
