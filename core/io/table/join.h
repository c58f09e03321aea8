#pragma once

#include "core/io/table/side_tables.h"

#include <memory>

namespace cdads {

/// The table of durations with the columns of other sheets beside it. Its own columns keep their letters.
struct JoinedTable {
    /// One sheet, whose first row has the titles.
    std::shared_ptr<const Workbook> cells;
    /// In that sheet.
    int firstJoinedColumn = 0;
    /// The roles that follow from the join, such as the orders' names as the jobs' names.
    RoleMap roles;
    std::function<std::string(CellAddress)> originOf;
    std::vector<const SideTable*> sides;
    /// What was joined by which columns, and the rows that found no partner.
    std::vector<std::string> notes;
    /// Why the user should confirm the join; empty if nothing is in doubt.
    std::string doubt;
};

/// Joins a sheet of orders, which gives each order the routing of its product, and sheets that add columns to
/// the jobs. Nothing if no sheet shares a column with the table. Throws TableError for a result past the
/// limits, before it is built.
std::optional<JoinedTable> joinTables(const Workbook& workbook, const SideTable& main, bool isLong,
                                      const std::vector<SideTable>& sides);

} // namespace cdads
