#pragma once

#include "core/io/instance_file.h"
#include "core/io/table/read_table.h"

namespace cdads {

/// parseCells(), but it refuses a plan that is given in the place of a table.
CellFile parseCellsForUpdate(std::string_view bytes, const std::filesystem::path& path,
                             const TableOptions& options);

/// How to read a table that is to update the plan. What is `given` goes first, then what the plan remembers
/// of its source. After that, a column that has the name of one of the plan's stages or fields is one. A
/// table without any durations gets a placeholder stage, which updatePlan() drops.
TableOptions optionsForUpdate(Workbook& workbook, const InstanceData& plan,
                              const std::optional<TableSource>& source, TableOptions given);

} // namespace cdads
