#pragma once

#include "core/io/table/locate.h"
#include "core/io/table/table.h"
#include "core/model/instance_data.h"

/// The notes that tell the user how a table was understood. No cell is left out without one.
namespace cdads {

/// Such as: read 8 jobs and 3 stages from A2:D10, a row for each job.
std::string describeReading(const Workbook& workbook, const LocatedTable& place, Orientation orientation,
                            const InstanceData& data);

/// Such as: the stages are "Cut" (2 processors), "Weld".
std::string describeStages(const InstanceData& data);

void noteRoles(const Table& table, Notes& notes);
void noteEqualNames(const InstanceData& data, Notes& notes);

/// Other cells and sheets, unless the user has chosen the range or the sheet.
void noteSurroundings(const Workbook& workbook, const LocatedTable& place, const TableOptions& options,
                      Notes& notes);
/// The same where further tables were read, each given by its sheet and range.
void noteSurroundings(const Workbook& workbook, const LocatedTable& place, const TableOptions& options,
                      const std::vector<std::pair<std::size_t, CellRange>>& alsoRead, Notes& notes);

} // namespace cdads
