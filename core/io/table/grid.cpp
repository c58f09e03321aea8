#include "core/io/table/grid.h"

#include "core/io/sheet/amount.h"
#include "core/io/table/options.h"
#include "core/model/limits.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

Content contentOfText(std::string_view text) {
    if (parseAmount(text)) {
        return Content::Amount;
    }
    return isDash(text) ? Content::Dash : Content::Words;
}

std::string lineName(int number, bool isColumn) {
    return isColumn ? "column " + columnName(number) : fmt::format("row {}", number + 1);
}

void refuseFarCell(CellAddress cell, CellAddress origin) {
    if (cell.row - origin.row >= limits::sheetRows || cell.column - origin.column >= limits::sheetColumns) {
        throw TableError(
            fmt::format("it lies past the limit of {} and {} for a table, which holds at most {} "
                        "and {}; delete it, or give the table's range",
                        counted(limits::sheetRows, "row"), counted(limits::sheetColumns, "column"),
                        counted(limits::jobs, "job"), counted(limits::tasks, "task")),
            Remedy::Range, cell);
    }
}

/// A title that is merged over two lines of the header stands in the first.
void dropMergedTitles(std::span<std::uint32_t> row, const Sheet& sheet) {
    const auto holds = [](std::uint32_t entry, Content content) {
        return static_cast<Content>(entry & 3U) == content;
    };
    const auto isCopy = [&](std::uint32_t entry) {
        return entry != 0 && sheet.cells()[entry >> 2U].isMergedCopy == 1;
    };
    if (std::ranges::none_of(row, [&](std::uint32_t entry) { return holds(entry, Content::Amount); }) &&
        !std::ranges::all_of(row, [&](std::uint32_t entry) { return entry == 0 || isCopy(entry); })) {
        std::ranges::replace_if(row, isCopy, 0U);
    }
}

} // namespace

Grid::Grid(const Sheet& sheet, const CellRange& range) : sheet_(&sheet) {
    constexpr std::size_t unused = SIZE_MAX;
    std::vector<std::size_t> offsetOfColumn;
    for (const Sheet::Cell& cell : sheet.cells()) {
        if (range.contains(cell.address)) {
            refuseFarCell(cell.address, range.first);
            const std::size_t column = cell.address.column - range.first.column;
            offsetOfColumn.resize(std::max(offsetOfColumn.size(), column + 1), unused);
            offsetOfColumn[column] = 0;
            if (rows_.empty() || rows_.back().number != cell.address.row) {
                rows_.push_back({cell.address.row, 0});
            }
        }
    }
    for (int column = 0; column < std::ssize(offsetOfColumn); ++column) {
        if (offsetOfColumn[column] != unused) {
            offsetOfColumn[column] = columns_.size();
            columns_.push_back({range.first.column + column, columns_.size()});
        }
    }
    if (rows_.size() * columns_.size() > limits::cells) {
        throw TableError(fmt::format("the cells spread over {} and {}, past the limit of {} for a table",
                                     counted(rows(), "row"), counted(columns(), "column"),
                                     counted(limits::cells, "cell")),
                         Remedy::Range);
    }
    std::vector<std::uint32_t> entries(rows_.size() * columns_.size());
    std::size_t row = 0;
    for (std::uint32_t index = 0; index < sheet.cells().size(); ++index) {
        if (const Sheet::Cell& cell = sheet.cells()[index]; range.contains(cell.address)) {
            row += rows_[row].number != cell.address.row ? 1 : 0;
            rows_[row].offset = row * columns_.size();
            entries[rows_[row].offset + offsetOfColumn[cell.address.column - range.first.column]] =
                index << 2U | static_cast<std::uint32_t>(contentOfText(sheet.text(cell)));
        }
    }
    for (const Line& line : rows_) {
        dropMergedTitles(std::span(entries).subspan(line.offset, columns_.size()), sheet);
    }
    entries_ = std::make_shared<const std::vector<std::uint32_t>>(std::move(entries));
}

std::string_view Grid::text(int row, int column) const {
    return isBlank(row, column) ? std::string_view()
                                : sheet_->text(sheet_->cells()[entry(row, column) >> 2U]);
}

bool Grid::isStoredNumber(int row, int column) const {
    return !isBlank(row, column) && sheet_->cells()[entry(row, column) >> 2U].isNumber == 1;
}

bool Grid::isMergedCopy(int row, int column) const {
    return !isBlank(row, column) && sheet_->cells()[entry(row, column) >> 2U].isMergedCopy == 1;
}

bool Grid::hasValues(int row) const {
    if (countInRow(row, Content::Amount) > 0) {
        return true;
    }
    int moments = 0;
    for (int column = 0; column < columns(); ++column) {
        const std::string_view cell = text(row, column);
        moments += cell.find(':') != std::string_view::npos && parseDate(cell) ? 1 : 0;
    }
    return moments > 1 && filledInRow(row) > 2;
}

int Grid::countInRow(int row, Content wanted) const {
    int count = 0;
    for (int column = 0; column < columns(); ++column) {
        count += content(row, column) == wanted ? 1 : 0;
    }
    return count;
}

int Grid::firstFilled(int row) const {
    int column = 0;
    while (column < columns() && isBlank(row, column)) {
        ++column;
    }
    return column;
}

CellAddress Grid::address(int row, int column) const {
    return isTransposed_ ? CellAddress{columnNumber(column), rowNumber(row)}
                         : CellAddress{rowNumber(row), columnNumber(column)};
}

std::string Grid::rowName(int row) const {
    return lineName(rowNumber(row), isTransposed_);
}

std::string Grid::columnName(int column) const {
    return lineName(columnNumber(column), !isTransposed_);
}

Grid Grid::transposed() const {
    Grid other = *this;
    std::swap(other.rows_, other.columns_);
    other.isTransposed_ = !isTransposed_;
    return other;
}

Grid Grid::part(int firstRow, int endRow, int firstColumn, int endColumn) const {
    Grid other;
    other.sheet_ = sheet_;
    other.entries_ = entries_;
    other.isTransposed_ = isTransposed_;
    std::vector<bool> columnIsUsed(endColumn - firstColumn);
    for (int row = firstRow; row < endRow; ++row) {
        bool rowIsUsed = false;
        for (int column = firstColumn; column < endColumn; ++column) {
            if (!isBlank(row, column)) {
                columnIsUsed[column - firstColumn] = rowIsUsed = true;
            }
        }
        if (rowIsUsed) {
            other.rows_.push_back(rows_[row]);
        }
    }
    for (int column = firstColumn; column < endColumn; ++column) {
        if (columnIsUsed[column - firstColumn]) {
            other.columns_.push_back(columns_[column]);
        }
    }
    return other;
}

} // namespace cdads
