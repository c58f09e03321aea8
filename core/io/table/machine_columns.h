#pragma once

#include "core/io/table/side_tables.h"

/// A table may have a column of times for each machine, with blanks where it cannot do the task.
namespace cdads {

/// Before the other columns get their roles: fills in the table's `machineColumns`. Since such columns look
/// like stages, it asks unless a list among the `sides` or the user has named them.
void markMachineColumns(Table& table, bool isLong, const std::vector<SideTable>& sides);

} // namespace cdads
