#pragma once

#include "core/io/table/grid.h"
#include "core/io/table/options.h"

namespace cdads {

/// Lines such as "Time unit; min" above a table.
struct Preface {
    std::string planName;
    std::string timeUnit;
    /// The calendar, as it is written.
    std::string start;
    std::string shifts;
    std::string holidays;
    /// The row of the line that turns off all guessing.
    std::optional<int> exactRow;
    /// The rows of all these lines.
    std::vector<int> rows;
    /// Cells on these lines that say nothing to the reader.
    std::vector<CellAddress> unusedCells{};
    /// The unit comes from a sentence such as "All times in minutes".
    bool isUnitFromHeading = false;
    /// Dates with their own shifts, as they are written.
    std::string extraDays{};
    /// The weekdays for shifts that name none.
    std::string workingDays{};
    /// The sentence with the unit speaks of times per piece.
    bool isPerPiece = false;
};

struct LocatedTable {
    std::size_t sheet;
    Grid grid;
    Preface preface;
};

/// By name or number. Throws TableError, listing the names.
std::size_t findSheet(const Workbook& workbook, const std::string& nameOrNumber);

/// Of all tables in the workbook that the options allow, the one that most likely holds the jobs: by its
/// sheet's name, its titles and its size, and then the first. Its cells have no say, so a fault in them never
/// makes another table stand in. Throws TableError.
LocatedTable locateTable(const Workbook& workbook, const TableOptions& options);

} // namespace cdads
