#pragma once

#include "core/io/sheet/workbook.h"

#include <memory>

namespace cdads {

enum class Content : std::uint8_t { Blank, Dash, Amount, Words };

/// A view of some of a sheet's cells, without the rows and columns that are empty there. Its indices count
/// the ones that are left. It may be transposed, and the sheet must outlive it.
class Grid {
public:
    /// Throws TableError if the cells are too scattered to be one table.
    Grid(const Sheet& sheet, const CellRange& range);

    int rows() const { return static_cast<int>(rows_.size()); }
    int columns() const { return static_cast<int>(columns_.size()); }
    bool isTransposed() const { return isTransposed_; }

    Content content(int row, int column) const { return static_cast<Content>(entry(row, column) & 3U); }
    bool isBlank(int row, int column) const { return content(row, column) == Content::Blank; }
    bool isAmount(int row, int column) const { return content(row, column) == Content::Amount; }
    bool isWords(int row, int column) const { return content(row, column) == Content::Words; }
    std::string_view text(int row, int column) const;
    bool isStoredNumber(int row, int column) const;
    bool isMergedCopy(int row, int column) const;

    int countInRow(int row, Content wanted) const;
    int filledInRow(int row) const { return columns() - countInRow(row, Content::Blank); }
    /// columns() if there is none.
    int firstFilled(int row) const;
    /// Whether it has an amount, or two dates with times between which a task could last.
    bool hasValues(int row) const;

    /// The sheet's number for that row; of a transposed grid, it is the number of a column.
    int rowNumber(int row) const { return rows_[row].number; }
    int columnNumber(int column) const { return columns_[column].number; }
    bool hasGapAbove(int row) const { return row > 0 && rowNumber(row) > rowNumber(row - 1) + 1; }
    CellAddress address(int row, int column) const;
    /// The grid must not be empty.
    CellRange range() const { return {address(0, 0), address(rows() - 1, columns() - 1)}; }

    // As the user sees them in the sheet: "row 7" or "column C".
    std::string rowName(int row) const;
    std::string columnName(int column) const;

    Grid transposed() const;
    /// The ends do not belong to it.
    Grid part(int firstRow, int endRow, int firstColumn, int endColumn) const;

private:
    struct Line {
        int number;
        std::size_t offset;
    };

    Grid() = default;
    std::uint32_t entry(int row, int column) const {
        return (*entries_)[rows_[row].offset + columns_[column].offset];
    }

    const Sheet* sheet_ = nullptr;
    /// The index of the sheet's cell, with its Content in the two lowest bits.
    std::shared_ptr<const std::vector<std::uint32_t>> entries_;
    std::vector<Line> rows_;
    std::vector<Line> columns_;
    bool isTransposed_ = false;
};

} // namespace cdads
