#include "core/io/table/blocks.h"

#include "core/io/table/header.h"

#include <algorithm>

namespace cdads {
namespace {

constexpr std::size_t mostTables = 40;

/// Where the rows of words before a new header stop belonging to the table above.
int endOfTableAbove(const Grid& grid, Span words, Span header) {
    int end = words.begin;
    while (end < header.begin && !grid.hasGapAbove(end)) {
        ++end;
    }
    return end;
}

/// Whether the row has the table's titles above it and a new name, as at the top of a report's next page.
bool continuesTable(const Grid& grid, Span table, int row) {
    for (int column = 0; column < grid.columns(); ++column) {
        if (grid.text(row - 1, column) != grid.text(table.begin, column)) {
            return false;
        }
    }
    const int names = grid.firstFilled(row);
    constexpr int mostCompared = 1'000;
    for (int above = table.begin; above < std::min(table.end, table.begin + mostCompared); ++above) {
        if (grid.text(above, names) == grid.text(row, names)) {
            return false;
        }
    }
    return true;
}

/// Neighbouring columns, and what they hold below the header.
struct ColumnBand {
    Span columns;
    int rowsWithAmounts = 0;
    bool beginsWithLabels = false;
    bool isTitled = false;
};

class SideBySide {
public:
    explicit SideBySide(const Grid& grid)
        : grid_(grid), header_(firstHeader(grid)), titles_(columnTitles(grid, header_)) {
        for (int row = header_.end; row < grid.rows(); ++row) {
            if (grid.hasValues(row)) {
                valueRows_.push_back(row);
            }
        }
    }

    std::vector<Span> tables() const {
        std::vector<ColumnBand> joined;
        for (const Span columns : bands()) {
            const ColumnBand band = describe(columns);
            if (joined.empty() || !continues(joined.back(), band)) {
                joined.push_back(band);
            } else {
                joined.back().columns.end = columns.end;
                joined.back().rowsWithAmounts = std::max(joined.back().rowsWithAmounts, band.rowsWithAmounts);
            }
        }
        std::vector<Span> spans(std::min(joined.size(), mostTables));
        std::ranges::generate(spans, [band = joined.begin()]() mutable { return (band++)->columns; });
        return spans;
    }

private:
    int countInColumn(int column, Content wanted) const {
        return static_cast<int>(
            std::ranges::count_if(valueRows_, [&](int row) { return grid_.content(row, column) == wanted; }));
    }

    /// A note below the tables does not bridge the gap between them.
    std::vector<Span> bands() const {
        std::vector<Span> all;
        for (int column = 0; column < grid_.columns(); ++column) {
            if (titles_[column].text.empty() &&
                countInColumn(column, Content::Blank) == std::ssize(valueRows_)) {
                continue;
            }
            const bool adjoins =
                !all.empty() && grid_.columnNumber(all.back().end - 1) + 1 == grid_.columnNumber(column);
            if (adjoins && !(titles_[column].namesJobs() && titles_[column].text == titles_[0].text)) {
                all.back().end = column + 1;
            } else {
                all.push_back({column, column + 1});
            }
        }
        return all;
    }

    ColumnBand describe(Span columns) const {
        const auto hasAmount = [&](int row) {
            int column = columns.begin;
            while (column < columns.end && !grid_.isAmount(row, column)) {
                ++column;
            }
            return column < columns.end;
        };
        const Title& title = titles_[columns.begin];
        const bool isRowNumbers = title.text.empty() && valueRows_.size() > 2 &&
                                  countsUp(grid_, columns.begin, {header_.end, grid_.rows()});
        const bool isWords =
            countInColumn(columns.begin, Content::Words) > countInColumn(columns.begin, Content::Amount);
        return {columns, static_cast<int>(std::ranges::count_if(valueRows_, hasAmount)),
                columns.size() > 1 && (title.isCorner() || isRowNumbers || isWords), !title.text.empty()};
    }

    /// An empty column may just set some stages apart from the others.
    bool continues(const ColumnBand& left, const ColumnBand& right) const {
        const auto firstTitles =
            std::span(titles_).subspan(left.columns.begin, std::min(left.columns.size(), 3));
        const bool repeatsTitle =
            right.isTitled &&
            std::ranges::count(firstTitles, titles_[right.columns.begin].text, &Title::text) > 0;
        return !right.beginsWithLabels && !repeatsTitle && right.isTitled == (header_.size() > 0) &&
               2 * right.rowsWithAmounts >= left.rowsWithAmounts;
    }

    const Grid& grid_;
    Span header_;
    std::vector<Title> titles_;
    std::vector<int> valueRows_;
};

Grid withoutNotesBelow(const Grid& table) {
    int end = table.rows();
    while (table.columns() > 1 && table.filledInRow(end - 1) == 1 && table.isWords(end - 1, 0) && end > 1) {
        --end;
    }
    return table.part(0, end, 0, table.columns());
}

} // namespace

std::vector<Grid> stackedTables(const Grid& grid) {
    std::vector<Span> tables;
    int widestRow = 0;
    Span words;
    for (int row = 0; row < grid.rows() && tables.size() <= mostTables; ++row) {
        if (!holdsValues(grid, row)) {
            words.end = row + 1;
            continue;
        }
        const Span header = words.size() > 0 ? headerAmong(grid, words) : Span{row, row};
        const int endAbove = endOfTableAbove(grid, words, header);
        // Words in the midst of values are a header only after a gap, or below a few narrow lines.
        const bool isSetApart = endAbove < header.begin || grid.hasGapAbove(header.begin);
        const bool isNextPage = !tables.empty() && words.size() == 1 &&
                                continuesTable(grid, {tables.back().begin, words.begin}, row);
        if (tables.empty() || (header.size() > 0 && !isNextPage &&
                               (isSetApart || grid.filledInRow(header.end - 1) > widestRow))) {
            if (!tables.empty()) {
                tables.back().end = endAbove;
            }
            tables.push_back({header.begin, grid.rows()});
            widestRow = grid.filledInRow(header.begin);
        }
        widestRow = std::max(widestRow, grid.filledInRow(row));
        words = {row + 1, row + 1};
    }
    std::vector<Grid> parts;
    parts.reserve(tables.size());
    for (const Span rows : tables) {
        parts.push_back(grid.part(rows.begin, rows.end, 0, grid.columns()));
    }
    return parts;
}

std::vector<Grid> findTables(const Grid& grid) {
    std::vector<Grid> found;
    for (const Grid& stretch : stackedTables(grid)) {
        const std::vector<Span> sides = SideBySide(stretch).tables();
        for (const Span columns : sides) {
            const Grid side = stretch.part(0, stretch.rows(), columns.begin, columns.end);
            // A neighbour may have hidden where this one begins.
            for (const Grid& table : sides.size() > 1 ? stackedTables(side) : std::vector{side}) {
                if (table.rows() > 0 && found.size() < mostTables) {
                    found.push_back(withoutNotesBelow(table));
                }
            }
        }
    }
    return found;
}

} // namespace cdads
