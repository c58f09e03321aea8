#include "core/io/table/rule_tables.h"

#include "core/io/base/languages.h"
#include "core/io/sheet/amount.h"
#include "core/io/table/preface.h"
#include "core/io/table/rule_words.h"
#include "core/model/limits.h"

#include <algorithm>

namespace cdads {
namespace {

bool hasAmountInRow(const CellBlock& block, int row) {
    return std::ranges::any_of(block.cellsInRow(row), [&](const Sheet::Cell& cell) {
        return parseAmount(block.sheet->text(cell)).has_value();
    });
}

bool hasAmountNearTop(const CellBlock& block) {
    constexpr int sampledRows = 20;
    for (int row = 0; row < std::min(block.rows(), sampledRows); ++row) {
        if (hasAmountInRow(block, row)) {
            return true;
        }
    }
    return false;
}

/// Unlike a table with a column for each job, it has hardly any numbers under unknown titles.
bool isListOfStages(const CellBlock& block) {
    constexpr int mostColumns = 20;
    int stageColumns = 0;
    int facts = 0;
    int unknown = 0;
    for (int column = 0; column < block.columns() && block.columns() <= mostColumns; ++column) {
        const Title title(block.text(0, column));
        if (stageFactOf(title)) {
            ++facts;
        } else if (title.has(term::job | term::task) || title.speaksOfTime()) {
            return false;
        } else if (title.namesStages()) {
            ++stageColumns;
        } else if (title.terms == 0 || title.isNumbered()) {
            unknown += block.rows() == 1 ? 2 : (parseAmount(block.text(1, column)) ? 1 : 0);
        }
    }
    const bool hasMachines = stageColumns == 2 || Title(block.text(0, 1)).meansOnly(term::processors);
    const bool hasOnlyNames =
        stageColumns > 0 && hasMachines && block.columns() == 2 && !hasAmountNearTop(block);
    return hasOnlyNames || (stageColumns > 0 && facts > 0 && unknown < 2);
}

bool holdsShopRules(const CellBlock& block) {
    const bool isOwnPlan = block.text(0, 0) == "Job" && block.text(1, 0) == "Processors";
    return !isOwnPlan && (findChangeoverTable(block, false) || isListOfStages(block));
}

/// People put empty rows between the stages of a list.
bool continuesRules(const CellBlock& above, const CellBlock& block) {
    constexpr int widestGap = 3;
    return block.range.first.column >= above.range.first.column &&
           block.range.last.column <= above.range.last.column &&
           block.range.first.row > above.range.last.row &&
           block.range.first.row - above.range.last.row <= widestGap && block.columns() > 1 &&
           (hasAmountInRow(block, 0) || !hasAmountNearTop(block)) && !Title(block.text(0, 0)).isCorner() &&
           prefaceAbove(*block.sheet, block.range.last.row + 1).rows.size() ==
               prefaceAbove(*block.sheet, block.range.first.row).rows.size();
}

bool hasTableOfJobs(const Workbook& workbook, const TableOptions& options) {
    try {
        const Grid grid = locateTable(workbook, options).grid;
        return firstHeader(grid).end < grid.rows();
    } catch (const TableError&) {
        return false;
    }
}

} // namespace

RuleTables::RuleTables(const Workbook& workbook, const TableOptions& options) : whole_(workbook) {
    for (std::size_t sheet = 0; sheet < workbook.sheets.size(); ++sheet) {
        if (mayBeJoined(workbook.sheets[sheet], options)) {
            search(sheet, options);
        }
    }
    // Alone they are no plan, and the reader of jobs says why.
    if (rest_ && !hasTableOfJobs(*rest_, options)) {
        rest_.reset();
        changeovers_.clear();
        stageLists_.clear();
        ranges_.clear();
    }
}

bool RuleTables::mayHoldChangeovers() const {
    const auto hasChangeovers = [](const SideTable& list) {
        for (int column = 0; column < list.table.grid.columns(); ++column) {
            if (stageFactOf(list.table.titles[column]) == StageFact::Changeover &&
                list.table.count(column, Content::Amount) > 0) {
                return true;
            }
        }
        return false;
    };
    return !changeovers_.empty() || std::ranges::any_of(stageLists_, hasChangeovers);
}

void RuleTables::search(std::size_t sheet, const TableOptions& options) {
    constexpr std::size_t mostRuleTables = std::size_t{3} * limits::stages;
    const bool mayHoldJobs = options.range && (!options.sheet || !whole_.hasNamedSheets() ||
                                               findSheet(whole_, *options.sheet) == sheet);
    std::vector<CellBlock> found;
    for (const CellBlock& block : findCellBlocks(whole_.sheets[sheet])) {
        const bool isChosenAsJobs = mayHoldJobs && options.range->contains(block.range.first) &&
                                    (options.sheet || whole_.sheets.size() == 1);
        if (isChosenAsJobs || ranges_.size() + found.size() >= mostRuleTables) {
            continue;
        }
        if (holdsShopRules(block)) {
            found.push_back(block);
        } else if (const auto above = std::ranges::find_if(
                       found, [&](const CellBlock& each) { return continuesRules(each, block); });
                   above != found.end()) {
            above->range.last.row = block.range.last.row;
        }
    }
    for (const CellBlock& block : found) {
        setAside(sheet, block, options);
    }
}

void RuleTables::setAside(std::size_t sheet, const CellBlock& block, const TableOptions& options) {
    const Sheet& cells = whole_.sheets[sheet];
    if (std::optional<ChangeoverTable> table =
            findChangeoverTable(block, options.changeoversFromColumns.value_or(false))) {
        table->unit =
            table->unit ? table->unit : timeUnitNamed(prefaceAbove(cells, block.range.first.row).timeUnit);
        if (!table->entries.empty()) {
            changeovers_.push_back(std::move(*table));
        }
    } else if (!isListOfStages(block)) {
        return;
    } else if (block.rows() > 1) {
        stageLists_.push_back(sideTableOf(whole_, sheet, Grid(cells, block.range), {0, 1}));
    }
    if (!rest_) {
        rest_ = whole_;
    }
    rest_->sheets[sheet].erase(block.range);
    for (const CellAddress caption : block.captions) {
        rest_->sheets[sheet].erase({caption, caption});
    }
    ranges_.emplace_back(sheet, block.range);
}

} // namespace cdads
