#pragma once

#include "core/io/table/table.h"

namespace cdads {

/// In a table with a row for each task: finds the times of a task among the columns that have no role yet,
/// and asks about those in doubt. `jobIds` tells the job of each value row, and may be empty.
void assignTaskTimes(Table& table, const std::vector<int>& jobIds);

} // namespace cdads
