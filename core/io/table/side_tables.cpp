#include "core/io/table/side_tables.h"

#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"
#include "core/io/table/blocks.h"
#include "core/io/table/duration_evidence.h"
#include "core/io/table/fact_roles.h"
#include "core/io/table/long_structure.h"
#include "core/io/table/preface.h"

#include <algorithm>
#include <numeric>
#include <unordered_set>

namespace cdads {
namespace {

constexpr std::size_t mostSideTables = 30;
constexpr int mostSideColumns = 150;

/// In a list of words alone, the header is the first of the widest rows.
Span headerOfList(const Grid& grid) {
    int widest = 0;
    for (int row = 1; row < std::min(grid.rows(), 10); ++row) {
        widest = grid.filledInRow(row) > grid.filledInRow(widest) ? row : widest;
    }
    return {widest, widest + 1};
}

/// Next month's plan must not stand in for this month's, whatever faults that has.
bool isOfSameKind(const Table& one, const Table& other) {
    const auto shared = std::ranges::count_if(one.titles, [&](const Title& title) {
        return std::ranges::count(other.titles, title.text, &Title::text) > 0;
    });
    return shared > 1 && 3 * shared > 2 * std::ssize(one.titles) && 3 * shared > 2 * std::ssize(other.titles);
}

/// Whether most values of one of the list's columns are values or titles in the other table.
bool refersTo(const Table& list, const Table& other) {
    std::unordered_set<std::string> known;
    for (int column = 0; column < other.grid.columns(); ++column) {
        known.insert(spellingKey(other.titles[column].withoutUnit));
        if (mayHoldLabels(other, column) && !other.titles[column].text.empty()) {
            std::ranges::move(keysInColumn(other, column), std::inserter(known, known.end()));
        }
    }
    for (int column = 0; column < list.grid.columns(); ++column) {
        const std::vector<std::string> keys =
            mayHoldLabels(list, column) ? keysInColumn(list, column) : std::vector<std::string>();
        if (2 * std::ranges::count_if(keys, [&](const std::string& key) { return known.contains(key); }) >
            std::ssize(keys)) {
            return true;
        }
    }
    return false;
}

} // namespace

std::string nameForJoin(const Sheet& sheet) {
    std::string name = sheet.name();
    std::erase(name, ',');
    return std::string(trimmed(name));
}

bool mayBeJoined(const Sheet& sheet, const TableOptions& options) {
    return !options.joinedSheets ? !sheet.isHidden()
                                 : std::ranges::any_of(*options.joinedSheets, [&](const std::string& name) {
                                       return equalsIgnoringCase(name, nameForJoin(sheet));
                                   });
}

SideTable sideTableOf(const Workbook& workbook, std::size_t sheet, Grid grid) {
    Span header = firstHeader(grid);
    header = header.size() == 0 && header.begin == grid.rows() ? headerOfList(grid) : header;
    return sideTableOf(workbook, sheet, std::move(grid), header);
}

SideTable sideTableOf(const Workbook& workbook, std::size_t sheet, Grid grid, Span header) {
    Table table(std::move(grid), header, {});
    table.valueRows.resize(table.body().size());
    std::iota(table.valueRows.begin(), table.valueRows.end(), header.end);
    std::erase_if(table.valueRows, [&](int row) {
        const bool isFooter = row + 3 >= table.grid.rows() &&
                              (table.label(row).means(term::total) || table.label(row).isRemark());
        return isFooter || table.repeatsHeader(row);
    });
    if (workbook.hasNamedSheets()) {
        table.originOf = [name = inQuotes(workbook.sheets[sheet].name())](CellAddress cell) {
            return "sheet " + name + ", cell " + cellName(cell);
        };
    }
    const int firstRow = table.grid.rowNumber(std::min(header.begin, table.grid.rows() - 1));
    return {sheet, std::move(table), prefaceAbove(workbook.sheets[sheet], firstRow)};
}

std::vector<SideTable> sideTablesOf(const Workbook& workbook, const LocatedTable& place,
                                    const TableOptions& options) {
    std::vector<SideTable> sides;
    const CellRange located = place.grid.range();
    for (std::size_t index = 0;
         index < workbook.sheets.size() && sides.size() < mostSideTables && !place.preface.exactRow;
         ++index) {
        const Sheet& sheet = workbook.sheets[index];
        const bool isOwn = index == place.sheet;
        const bool hasMore = !isOwn || std::ranges::any_of(sheet.cells(), [&](const Sheet::Cell& cell) {
            return !located.contains(cell.address) && cell.address.row >= located.first.row - 1 &&
                   !options.range;
        }) || (located.first.row > 2 && place.preface.rows.empty() && !options.range);
        if (!hasMore || !mayBeJoined(sheet, options)) {
            continue;
        }
        try {
            const Grid all(sheet, {{rowBelowCalendar(sheet), 0}, sheet.extent().last});
            std::vector<Grid> grids = findTables(all);
            if (grids.empty() && !isOwn) {
                grids.push_back(all);
            }
            for (Grid& grid : grids) {
                if (grid.rows() > 1 && grid.columns() > 1 && grid.columns() <= mostSideColumns &&
                    !(isOwn && located.contains(grid.range().first))) {
                    sides.push_back(sideTableOf(workbook, index, std::move(grid)));
                }
            }
        } catch (const TableError&) {
            // Cells too scattered for a table are nothing to join. The notes name the sheet as left out.
            continue;
        }
    }
    std::erase_if(sides, [](const SideTable& side) {
        return side.table.header.size() == 0 || side.table.valueRows.empty();
    });
    return sides;
}

TimeEvidence timeEvidenceOf(const Table& table) {
    int numbers = 0;
    for (int column = 0; column < table.grid.columns(); ++column) {
        const ColumnProfile profile(table, column, table.valueRows);
        const Title& title = table.titles[column];
        if (!profile.isMostly(profile.amounts) || factRoleOf(table, column, profile) ||
            title.countsProcessors() || (mayHoldLabels(table, column) && !title.isNumbered())) {
            continue;
        }
        const int score = ownEvidence(table, column, profile).score;
        if (score > 0) {
            return TimeEvidence::Times;
        }
        numbers += score == 0 ? 1 : 0;
    }
    if (numbers > 0 && findLongStructure(table, false).value_or(LongStructure{}).counter) {
        return TimeEvidence::Times;
    }
    return static_cast<TimeEvidence>(std::min(numbers, 2));
}

std::vector<std::string> keysInColumn(const Table& table, int column) {
    std::vector<std::string> keys;
    std::string_view last;
    for (const int row : table.valueRows) {
        const std::string_view text = table.grid.text(row, column);
        keys.push_back(!keys.empty() && (text.empty() || text == last) ? keys.back() : spellingKey(text));
        last = text.empty() ? last : text;
    }
    return keys;
}

void preferTableOfDurations(const Workbook& workbook, LocatedTable& place, bool isChosen,
                            std::vector<SideTable>& sides) {
    if (sides.empty() || place.grid.columns() > mostSideColumns) {
        return;
    }
    SideTable located = sideTableOf(workbook, place.sheet, place.grid);
    if (located.table.header.size() == 0 || located.table.valueRows.empty() || located.table.isOwnPlan()) {
        return;
    }
    const TimeEvidence own =
        listsOtherThanJobs(located.table.titles.front()) ? TimeEvidence::None : timeEvidenceOf(located.table);
    SideTable* best = nullptr;
    TimeEvidence bestEvidence = own;
    for (SideTable& side : sides) {
        const TimeEvidence evidence = own == TimeEvidence::Times || side.sheet == place.sheet
                                          ? TimeEvidence::None
                                          : timeEvidenceOf(side.table);
        const bool isRouting = evidence != TimeEvidence::None && findLongStructure(side.table, false);
        // A plan with unknown stage names must not give way to a sheet of its setup times.
        const bool mayReplace = own == TimeEvidence::None || isRouting ||
                                (own == TimeEvidence::OneNumber && side.table.grid.columns() > 2);
        const bool isStronger =
            evidence > bestEvidence || (isRouting && evidence == bestEvidence && own < TimeEvidence::Numbers);
        if (isStronger && mayReplace && !isOfSameKind(located.table, side.table) &&
            ((own == TimeEvidence::None && !isChosen) || refersTo(located.table, side.table))) {
            best = &side;
            bestEvidence = evidence;
        }
    }
    if (best != nullptr) {
        place = {best->sheet, best->table.grid, best->preface};
        *best = std::move(located);
    }
}

const SideTable* findRivalRouting(const Table& own, std::size_t sheet, const std::vector<SideTable>& sides) {
    const auto rival = std::ranges::find_if(sides, [&](const SideTable& side) {
        return side.sheet != sheet && timeEvidenceOf(side.table) == TimeEvidence::Times &&
               findLongStructure(side.table, false);
    });
    return rival != sides.end() && timeEvidenceOf(own) != TimeEvidence::Times ? &*rival : nullptr;
}

} // namespace cdads
