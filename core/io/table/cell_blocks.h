#pragma once

#include "core/io/sheet/workbook.h"
#include "core/io/table/options.h"

namespace cdads {

/// Cells that empty rows and columns set apart from all others. Its indices count from its first cell below
/// the caption. The sheet must outlive it.
struct CellBlock {
    const Sheet* sheet = nullptr;
    CellRange range{};
    /// Lone cells above it, such as "Changeovers: Paint".
    std::vector<CellAddress> captions{};

    int rows() const { return range.last.row - range.first.row + 1; }
    int columns() const { return range.last.column - range.first.column + 1; }
    CellAddress address(int row, int column) const {
        return {range.first.row + row, range.first.column + column};
    }
    std::string_view text(int row, int column) const { return sheet->textAt(address(row, column)); }
    std::span<const Sheet::Cell> cellsInRow(int row) const;
};

/// Top to bottom and left to right. Time is linear in the cells, apart from sorting.
std::vector<CellBlock> findCellBlocks(const Sheet& sheet);

/// The filled cells as one block. The sheet must have some.
CellBlock wholeSheetBlock(const Sheet& sheet);

/// Such as: sheet "Paint", cell B7. A sheet without a name is not mentioned.
std::string describeCellOf(const Sheet& sheet, CellAddress cell);
/// Such as: A1:D4 of sheet "Paint".
std::string describeRangeOf(const Sheet& sheet, const CellRange& range);

/// It has no cell to mark, since the preview shows the sheet of the jobs.
TableError faultInSheet(const Sheet& sheet, CellAddress cell, const std::string& cause,
                        Remedy remedy = Remedy::None);

} // namespace cdads
