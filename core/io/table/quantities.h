#pragma once

#include "core/io/table/table.h"

namespace cdads {

/// Finds the quantities that times per piece and rates need, or offers to apply them to plain times. Throws
/// TableError for rates without quantities.
void settleQuantity(Table& table);

} // namespace cdads
