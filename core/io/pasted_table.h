#pragma once

#include "core/io/base/cells.h"

namespace cdads {

/// readTable() for cells that are already apart. `decimalMark` decides numbers such as "1,234" where the
/// table does not. Throws an InputError that names the cell at fault.
InstanceData readPastedTable(const CellGrid& grid, char decimalMark, Notes& notes);

} // namespace cdads
