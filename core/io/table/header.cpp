#include "core/io/table/header.h"

#include "core/io/sheet/stored_value.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace cdads {
namespace {

/// Enough rows to tell what a column holds, even where jobs skip stages.
constexpr int sampleRows = 8;

std::optional<long long> wholeNumberAt(const Grid& grid, int row, int column) {
    const std::optional<double> value = parseDouble(grid.text(row, column));
    return value && std::abs(*value) < 1e15 && *value == std::floor(*value)
               ? std::optional(std::llround(*value))
               : std::nullopt;
}

/// The first of the row's amounts, if they go 0, 1, 2 or 1, 2, 3 or 10, 20, 30.
std::optional<long long> startOfNumbering(const Grid& grid, int row) {
    std::optional<long long> first;
    long long next = 0;
    for (int column = 0; column < grid.columns(); ++column) {
        if (!grid.isAmount(row, column)) {
            continue;
        }
        const std::optional<long long> number = wholeNumberAt(grid, row, column);
        if (!number || (first ? *number != next : *number != 0 && *number != 1 && *number != 10)) {
            return std::nullopt;
        }
        first = first.value_or(*number);
        next = *number + (first == 10 ? 10 : 1);
    }
    return grid.countInRow(row, Content::Amount) > 1 ? first : std::nullopt;
}

bool beginsWithCorner(const Grid& grid, int row) {
    const int first = grid.firstFilled(row);
    return first < grid.columns() && grid.isWords(row, first) && Title(grid.text(row, first)).isCorner();
}

bool isNumberedHeader(const Grid& grid, int row) {
    const bool followsValues =
        row > 0 && !grid.hasGapAbove(row) && grid.countInRow(row - 1, Content::Amount) > 1;
    if (row + 1 == grid.rows() || followsValues) {
        return false;
    }
    if (beginsWithCorner(grid, row)) {
        // "Order 4711" on a line of its own is a title; "Part", 5, 3 above "Lid", 4, 2 could be a job.
        return grid.filledInRow(row) >= grid.filledInRow(row + 1) &&
               (startOfNumbering(grid, row) || row == 0 || grid.hasGapAbove(row));
    }
    const std::optional<long long> start = startOfNumbering(grid, row);
    if (!start) {
        return false;
    }
    const bool aboveRowNumbers = countsUp(grid, 0, {row + 1, std::min(grid.rows(), row + sampleRows)});
    if (grid.isBlank(row, 0)) {
        return grid.isWords(row + 1, 0) || aboveRowNumbers;
    }
    return grid.isWords(row, 0)
               ? (aboveRowNumbers || Title(grid.text(row + 1, 0)).speaksOfTime()) && start != 10
               : start == 0 && grid.columns() > 2 && row == 0;
}

/// How many columns of values the row has a title for; 0 if it is no header.
int titledValueColumns(const Grid& grid, int row, const std::vector<bool>& holdsAmounts) {
    int titled = 0;
    for (int column = 0; column < grid.columns(); ++column) {
        titled += holdsAmounts[column] && !grid.isBlank(row, column) ? 1 : 0;
    }
    const bool isLoneTitle = grid.filledInRow(row) == 1 && std::ranges::count(holdsAmounts, true) > 1;
    const bool isComment = grid.text(row, grid.firstFilled(row)).starts_with("# ");
    return isLoneTitle || isComment || grid.countInRow(row, Content::Dash) == grid.filledInRow(row) ? 0
                                                                                                    : titled;
}

bool hasOnlySubtitles(const Grid& grid, int row) {
    for (int column = 1; column < grid.columns(); ++column) {
        if (!grid.isBlank(row, column) && grid.content(row, column) != Content::Dash &&
            !Title(grid.text(row, column)).isSubtitle()) {
            return false;
        }
    }
    return grid.filledInRow(row) > 1 &&
           grid.countInRow(row, Content::Dash) + (grid.isBlank(row, 0) ? 0 : 1) < grid.filledInRow(row);
}

/// As "Before, After, Before, After" does below two stages, in any language.
bool repeatsItsTitles(const Grid& grid, int row) {
    std::map<std::string_view, int> counts;
    for (int column = 0; column < grid.columns(); ++column) {
        counts[grid.text(row, column)] += grid.isWords(row, column) ? 1 : 0;
    }
    return std::ranges::count_if(counts, [](const auto& entry) { return entry.second > 1; }) > 1;
}

/// Below a title, a dash says that there is no unit.
Title titleAt(const Grid& grid, int row, int column, Span header) {
    return row > header.begin && grid.content(row, column) == Content::Dash ? Title()
                                                                            : Title(grid.text(row, column));
}

/// Whether the row and the one above it are two lines of one header.
bool joinsRowAbove(const Grid& grid, int row) {
    return !grid.hasGapAbove(row) && grid.filledInRow(row - 1) > 1 &&
           (hasOnlySubtitles(grid, row) || repeatsItsTitles(grid, row) ||
            (beginsWithCorner(grid, row - 1) && grid.firstFilled(row) > grid.firstFilled(row - 1) &&
             2 * grid.filledInRow(row - 1) > grid.filledInRow(row)));
}

Title withSubtitle(Title above, const Title& own) {
    const std::optional<TimeUnit> unit = own.unit ? own.unit : parseTimeUnit(own.text);
    if (own.has(term::size | term::processors | term::setup | term::preparation | term::start | term::end) ||
        !own.isSubtitle()) {
        Title both(above.withoutUnit + ' ' + own.text);
        both.unit = unit ? unit : above.unit;
        return both;
    }
    above.unit = unit ? unit : above.unit;
    above.basis = own.basis != Basis::Task ? own.basis : above.basis;
    above.batch = std::max(above.batch, own.batch);
    return above;
}

} // namespace

bool holdsValues(const Grid& grid, int row) {
    return grid.hasValues(row) && !isNumberedHeader(grid, row);
}

Span headerAmong(const Grid& grid, Span candidates) {
    std::vector<bool> holdsAmounts(grid.columns());
    for (int row = candidates.end; row < std::min(grid.rows(), candidates.end + sampleRows); ++row) {
        for (int column = 0; column < grid.columns(); ++column) {
            holdsAmounts[column] = holdsAmounts[column] || grid.isAmount(row, column) ||
                                   (grid.countInRow(row, Content::Amount) == 0 && grid.hasValues(row) &&
                                    !grid.isBlank(row, column));
        }
    }
    // Of equals the first wins, so that a job of nothing but words is an error and not a header.
    Span header{candidates.end, candidates.end};
    int bestMerit = 0;
    bool afterGap = false;
    for (int row = candidates.begin; row < candidates.end; ++row) {
        const int titled = titledValueColumns(grid, row, holdsAmounts);
        const int merit = titled == 0 ? 0 : 2 * titled + (beginsWithCorner(grid, row) ? 3 : 0);
        afterGap = afterGap || grid.hasGapAbove(row);
        const bool isFuller =
            header.size() > 0 && grid.filledInRow(row) >= 2 * grid.filledInRow(header.begin);
        if (merit > bestMerit || (merit > 0 && merit == bestMerit && (afterGap || isFuller))) {
            header = {row, row + 1};
            bestMerit = merit;
            afterGap = false;
        }
    }
    if (header.size() == 1 && header.begin > candidates.begin && joinsRowAbove(grid, header.begin)) {
        --header.begin;
    }
    while (header.size() < 3 && header.end < candidates.end && joinsRowAbove(grid, header.end)) {
        ++header.end;
    }
    return header;
}

Span firstHeader(const Grid& grid) {
    int end = 0;
    while (end < grid.rows() && !holdsValues(grid, end)) {
        ++end;
    }
    return headerAmong(grid, {0, end});
}

std::vector<Title> columnTitles(const Grid& grid, Span header) {
    std::vector<Title> titles;
    // A title that is merged over several columns stands in the first.
    Title spanning;
    const bool hasRecurringParts = header.size() > 1 && repeatsItsTitles(grid, header.end - 1);
    for (int column = 0; column < grid.columns(); ++column) {
        Title title;
        for (int row = header.begin; row < header.end; ++row) {
            const Title own = titleAt(grid, row, column, header);
            const Title& above = title.text.empty() ? spanning : title;
            const bool isPart = hasRecurringParts && row == header.end - 1 && !own.text.empty();
            if (row == header.begin || !(own.isSubtitle() || isPart) || above.text.empty() ||
                above.isCorner()) {
                title = own.text.empty() ? title : own;
                spanning = own.text.empty() ? spanning : own;
            } else {
                title = withSubtitle(Title(above), own);
            }
        }
        titles.push_back(std::move(title));
    }
    return titles;
}

bool countsUp(const Grid& grid, int column, Span rows) {
    std::optional<long long> last;
    int count = 0;
    for (int row = rows.begin; row < rows.end; ++row) {
        if (grid.isAmount(row, column)) {
            const std::optional<long long> number = wholeNumberAt(grid, row, column);
            if (!number || (last && *number != *last + 1)) {
                return false;
            }
            last = number;
            ++count;
        }
    }
    return count > 1;
}

} // namespace cdads
