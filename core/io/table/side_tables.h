#pragma once

#include "core/io/table/locate.h"
#include "core/io/table/table.h"

/// The other tables of a workbook: orders, routings and lists of machines.
namespace cdads {

struct SideTable {
    std::size_t sheet;
    /// All rows below its header count as valueRows, since a list may have no number at all.
    Table table;
    Preface preface;
};

/// As --join lists it: without commas.
std::string nameForJoin(const Sheet& sheet);

/// Whether the options let the reader look at it.
bool mayBeJoined(const Sheet& sheet, const TableOptions& options);

SideTable sideTableOf(const Workbook& workbook, std::size_t sheet, Grid grid);
SideTable sideTableOf(const Workbook& workbook, std::size_t sheet, Grid grid, Span header);

/// The tables on the visible sheets that the options allow, and those beside the located one.
std::vector<SideTable> sideTablesOf(const Workbook& workbook, const LocatedTable& place,
                                    const TableOptions& options);

/// How plainly a table holds durations.
enum class TimeEvidence { None, OneNumber, Numbers, Times };
TimeEvidence timeEvidenceOf(const Table& table);

/// The spelling key of each cell in a column's valueRows. A blank stands for the cell above.
std::vector<std::string> keysInColumn(const Table& table, int column);

/// Where the located table only lists orders or machines: the table with their durations, which takes its
/// place. The located one becomes a side table. A sheet that the user has chosen gives way only to one
/// that it refers to.
void preferTableOfDurations(const Workbook& workbook, LocatedTable& place, bool isChosen,
                            std::vector<SideTable>& sides);

/// A table of tasks with their times on another sheet, where nothing shows that the numbers of `own` are
/// times. Else null.
const SideTable* findRivalRouting(const Table& own, std::size_t sheet, const std::vector<SideTable>& sides);

} // namespace cdads
