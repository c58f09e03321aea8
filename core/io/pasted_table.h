#pragma once

#include "core/io/cells.h"

namespace cdads {

/// Makes an instance of a plain table: a row for each job and a column for each stage, with an optional
/// header row and an optional first column of names. Each stage gets as many processors as its widest task
/// needs. The notes say how the table was understood. Throws an InputError that names the cell at fault.
InstanceData readPastedTable(const CellGrid& grid, char decimalMark, Notes& notes);

} // namespace cdads
