#include "core/io/table/locate.h"

#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/io/table/blocks.h"
#include "core/io/table/header.h"
#include "core/io/table/preface.h"

#include <algorithm>
#include <climits>

namespace cdads {
namespace {

struct Candidate {
    std::size_t sheet;
    Grid grid;
    int evidence = 0;
    int amounts = 0;
};

Candidate weigh(const Workbook& workbook, std::size_t sheet, Grid grid) {
    const Span header = firstHeader(grid);
    int amounts = 0;
    int widest = 0;
    int rows = 0;
    for (int row = header.end; row < grid.rows(); ++row) {
        const int inRow = grid.countInRow(row, Content::Amount);
        amounts += inRow;
        widest = std::max(widest, inRow);
        rows += inRow > 0 ? 1 : 0;
    }
    bool speaksOfJobs = false;
    bool speaksOfStages = false;
    const auto hear = [&](const Title& title) {
        speaksOfJobs = speaksOfJobs || title.has(term::job) || (title.letters == "j" && title.isNumbered());
        speaksOfStages = speaksOfStages || title.has(term::stage | term::duration);
    };
    std::ranges::for_each(columnTitles(grid.part(0, header.end, 0, std::min(grid.columns(), 8)), header),
                          hear);
    if (header.end + 1 < grid.rows()) {
        hear(Title(grid.text(header.end + 1, 0)));
    }
    const Title name(workbook.sheets[sheet].name());
    const bool isMatrix = (widest > 1 || speaksOfStages) && rows > 1;
    const int evidence = (isMatrix ? 8 : 0) + (name.means(term::duration | term::job | term::task) ? 4 : 0) -
                         (name.has(term::setup) ? 5 : 0) + (speaksOfJobs ? 2 : 0) +
                         (header.size() > 0 ? 1 : 0);
    return {sheet, std::move(grid), evidence, amounts};
}

std::vector<Grid> tablesIn(const Sheet& sheet, const TableOptions& options) {
    if (const std::optional<int> row = prefaceAbove(sheet, INT_MAX).exactRow; row && !options.range) {
        return {Grid(sheet, {{*row + 1, 0}, sheet.extent().last})};
    }
    const Grid all(sheet,
                   options.range.value_or(CellRange{{rowBelowCalendar(sheet), 0}, sheet.extent().last}));
    if (!options.range) {
        return findTables(all);
    }
    return {all};
}

std::string listOfSheets(const Workbook& workbook) {
    constexpr std::size_t mostListed = 30;
    return joined(std::span(workbook.sheets).first(std::min(workbook.sheets.size(), mostListed)), ", ",
                  [](const Sheet& sheet) { return inQuotes(sheet.name()); });
}

std::vector<Candidate> candidatesIn(const Workbook& workbook, const TableOptions& options) {
    const bool isChosen = options.sheet && workbook.hasNamedSheets();
    const std::size_t first = isChosen ? findSheet(workbook, *options.sheet) : 0;
    std::vector<Candidate> candidates;
    for (std::size_t sheet = first; sheet < (isChosen ? first + 1 : workbook.sheets.size()); ++sheet) {
        if (workbook.sheets[sheet].isHidden() && !isChosen) {
            continue;
        }
        try {
            for (Grid& grid : tablesIn(workbook.sheets[sheet], options)) {
                if (grid.rows() > 0) {
                    candidates.push_back(weigh(workbook, sheet, std::move(grid)));
                }
            }
        } catch (const TableError& error) {
            // It may be the very sheet with the jobs, so no other can be taken in its place.
            if (workbook.sheets.size() == 1 || isChosen) {
                throw;
            }
            throw TableError("sheet " + inQuotes(workbook.sheets[sheet].name()) + ", " + error.cause() +
                                 ", or another sheet",
                             Remedy::Sheet);
        }
    }
    return candidates;
}

} // namespace

std::size_t findSheet(const Workbook& workbook, const std::string& nameOrNumber) {
    const auto named = std::ranges::find_if(workbook.sheets, [&](const Sheet& sheet) {
        return sheet.name() == nameOrNumber ||
               equalsIgnoringCase(trimmed(sheet.name()), trimmed(nameOrNumber));
    });
    const std::size_t index = named != workbook.sheets.end() ? named - workbook.sheets.begin()
                                                             : parseRowName(nameOrNumber).value_or(INT_MAX);
    if (index >= workbook.sheets.size()) {
        throw TableError("there is no sheet " + inQuotes(nameOrNumber) + "; expected one of " +
                         listOfSheets(workbook));
    }
    return index;
}

LocatedTable locateTable(const Workbook& workbook, const TableOptions& options) {
    std::vector<Candidate> candidates = candidatesIn(workbook, options);
    if (candidates.empty()) {
        const bool hasChoice = workbook.sheets.size() > 1;
        throw TableError(
            "found no table of jobs; expected a row for each job and a column of durations for each stage" +
                (hasChoice ? ", in one of the sheets " + listOfSheets(workbook) : ""),
            hasChoice ? Remedy::Sheet : Remedy::None);
    }
    const Candidate* best = &*std::ranges::max_element(candidates, {}, &Candidate::evidence);
    for (const Candidate& other : candidates) {
        // A small table before a large one is its legend.
        if (other.evidence == best->evidence && other.sheet == best->sheet &&
            other.amounts > 3 * best->amounts) {
            best = &other;
        }
    }
    const int firstRow = best->grid.rowNumber(std::min(firstHeader(best->grid).begin, best->grid.rows() - 1));
    return {best->sheet, best->grid, prefaceAbove(workbook.sheets[best->sheet], firstRow)};
}

} // namespace cdads
