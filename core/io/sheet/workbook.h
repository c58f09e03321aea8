#pragma once

#include "core/io/sheet/address.h"

#include <cstdint>
#include <span>
#include <vector>

namespace cdads {

/// The filled cells of one sheet, as text. Empty ones take no room, however far apart the others lie.
class Sheet {
public:
    struct Cell {
        CellAddress address;
        std::uint32_t offset;
        std::uint32_t length : 30;
        /// A workbook stored it as a number, so its text has a decimal point whatever the locale.
        std::uint32_t isNumber : 1;
        /// It repeats the first cell of a merged range.
        std::uint32_t isMergedCopy : 1 = 0;
    };

    const std::string& name() const { return name_; }
    void rename(std::string name) { name_ = std::move(name); }
    bool isHidden() const { return isHidden_; }
    bool hasHiddenCells() const { return hasHiddenCells_; }

    /// Row by row.
    std::span<const Cell> cells() const { return cells_; }
    std::string_view text(const Cell& cell) const {
        return std::string_view(characters_).substr(cell.offset, cell.length);
    }
    /// Empty for an empty cell.
    std::string_view textAt(CellAddress address) const;
    /// From A1 to the last filled row and column.
    CellRange extent() const { return {{}, corner_}; }
    /// The extent stays.
    void erase(const CellRange& range) {
        std::erase_if(cells_, [&](const Cell& cell) { return range.contains(cell.address); });
    }

private:
    friend class WorkbookBuilder;

    std::string name_;
    bool isHidden_ = false;
    bool hasHiddenCells_ = false;
    std::vector<Cell> cells_;
    std::string characters_;
    CellAddress corner_;
};

/// What every reader of a spreadsheet gives. It says nothing yet about jobs.
struct Workbook {
    /// At least one. That of a text file has no name.
    std::vector<Sheet> sheets;
    /// Between the cells of a text file; 0 for a real workbook.
    char separator = 0;

    /// A text file has none, unless other files were added to it.
    bool hasNamedSheets() const { return separator == 0 || sheets.size() > 1; }
};

/// Collects what a reader finds, and throws InputError as soon as that passes a limit.
class WorkbookBuilder {
public:
    void beginSheet(std::string_view name, bool isHidden = false);
    /// Into the last sheet, in any order. Blanks around the text are dropped.
    void add(CellAddress address, std::string_view text, bool isNumber = false);
    void markHiddenCells();
    /// In the last sheet. The first cell's value then counts for all rows of the range, and a number also for
    /// all its columns. What the other cells hold is hidden, and is dropped.
    void merge(const CellRange& range);

    Workbook finish(char separator = 0) &&;

private:
    Sheet& currentSheet();
    void countCell(std::size_t characters);
    void applyMerges();
    void spreadMergedValue(Sheet& sheet, const Sheet::Cell& first, CellRange range);

    std::vector<Sheet> sheets_;
    std::vector<CellRange> merges_;
    std::size_t mergedCells_ = 0;
    int cellCount_ = 0;
    std::size_t characterCount_ = 0;
};

} // namespace cdads
