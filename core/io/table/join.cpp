#include "core/io/table/join.h"

#include "core/io/base/joined.h"
#include "core/io/table/join_links.h"
#include "core/io/table/long_structure.h"
#include "core/model/limits.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace cdads {
namespace {

/// One table's part in the join.
struct JoinPart {
    const SideTable* source;
    /// For each joined row, an index into the source's valueRows, or -1.
    std::vector<int> lines{};
    /// It repeats a column of an earlier part.
    std::optional<int> sharedColumn{};
    /// Its columns are the setup times of the stages with the same titles.
    bool holdsSetups = false;
};

/// Where a column of the joined sheet comes from.
struct ColumnOrigin {
    std::size_t part = 0;
    int column = -1;
};

/// A unit from a second line of titles moves into the title.
std::string titleWithUnit(const Title& title) {
    if (!title.unit || Title(title.text).unit) {
        return title.text;
    }
    const std::string_view unit = symbolOf(*title.unit);
    return fmt::format("{} ({}{}{})", title.text, title.basis == Basis::Rate ? "pcs/" : "", unit,
                       title.basis == Basis::PerPiece ? "/pc" : "");
}

class Joiner {
public:
    Joiner(const Workbook& workbook, const SideTable& main, bool isLong)
        : workbook_(workbook), main_(main.table), parts_{{&main}} {
        const std::optional<LongStructure> structure = isLong ? findLongStructure(main_, true) : std::nullopt;
        for (int column = 0; column < main_.grid.columns(); ++column) {
            const bool labelsTasks =
                structure && (column == structure->stage || column == structure->counter ||
                              main_.titles[column].has(term::stage | term::machine | term::sequence));
            if (mayHoldLabels(main_, column) && !labelsTasks) {
                labelColumns_.push_back(column);
            }
        }
        jobColumns_ = structure ? structure->jobs
                                : std::vector(labelColumns_.begin(),
                                              labelColumns_.begin() + (labelColumns_.empty() ? 0 : 1));
        parts_.front().lines.resize(main_.valueRows.size());
        std::iota(parts_.front().lines.begin(), parts_.front().lines.end(), 0);
    }

    std::optional<JoinedTable> join(const std::vector<SideTable>& sides) && {
        std::vector<const SideTable*> rest;
        std::optional<TableLink> orders;
        for (const SideTable& side : sides) {
            const std::optional<TableLink> link =
                isOnAnotherSheet(side) ? findLink(main_, labelColumns_, jobColumns_, side) : std::nullopt;
            if (link && link->listsOrders && (!orders || (link->hasDemand && !orders->hasDemand))) {
                orders = link;
            }
            rest.push_back(&side);
        }
        if (orders) {
            expand(*orders);
        }
        for (const SideTable* side : rest) {
            if (isOnAnotherSheet(*side) && holdsSetups(*side)) {
                addColumns({side, 0, 0}, 0);
                parts_.back().holdsSetups = true;
            } else if (isOnAnotherSheet(*side)) {
                lookUp(*side);
            }
        }
        if (parts_.size() == 1) {
            return std::nullopt;
        }
        build(orders);
        return std::move(result_);
    }

private:
    bool isOnAnotherSheet(const SideTable& side) const {
        return std::ranges::none_of(parts_,
                                    [&](const JoinPart& part) { return part.source->sheet == side.sheet; });
    }

    /// A sheet that is named for setups, with the jobs and the stages of the main one.
    bool holdsSetups(const SideTable& side) const {
        if (!Title(workbook_.sheets[side.sheet].name()).has(term::setup) || jobColumns_ != std::vector{0} ||
            Title(workbook_.sheets[parts_.front().source->sheet].name()).has(term::setup)) {
            return false;
        }
        const auto isOwnTitle = [&](const Title& title) {
            return std::ranges::count(main_.titles, title.withoutUnit, &Title::withoutUnit) == 1;
        };
        const std::vector<std::string> own = keysInColumn(main_, 0);
        const std::unordered_set<std::string> jobs(own.begin(), own.end());
        return jobs.size() == own.size() &&
               std::ranges::all_of(std::span(side.table.titles).subspan(1), isOwnTitle) &&
               std::ranges::all_of(keysInColumn(side.table, 0),
                                   [&](const std::string& job) { return jobs.contains(job); });
    }

    std::string sheetName(const SideTable& side) const {
        return inQuotes(workbook_.sheets[side.sheet].name());
    }
    bool isProcessorsLine(int line) const {
        return line >= 0 && main_.label(main_.valueRows[line]).countsProcessors();
    }

    void noteLink(const TableLink& link, const SideTable& own) {
        result_.sides.push_back(link.side);
        result_.notes.push_back(fmt::format("joined sheet {} by its {} to {} of sheet {}",
                                            sheetName(*link.side),
                                            link.side->table.describeColumn(link.sideColumn),
                                            own.table.describeColumn(link.ownColumn), sheetName(own)));
    }

    static std::string namesAt(const Table& table, const std::vector<int>& lines, int column) {
        std::vector<std::string_view> names;
        for (const int line : lines) {
            if (const std::string_view name = table.grid.text(table.valueRows[line], column);
                !name.empty() && (names.empty() || names.back() != name)) {
                names.push_back(name);
            }
        }
        return listOfFew(names, inQuotes, 8);
    }

    void refusePastLimits(const TableLink& link, std::size_t orders, std::size_t rows) const {
        const std::size_t columns = main_.grid.columns() + link.side->table.grid.columns();
        if (orders > limits::jobs || rows > limits::tasks || rows * columns > limits::cells) {
            throw TableError(
                fmt::format("joining sheet {} would give {} in {} of {}, but the limits are {}, {} and {}",
                            sheetName(*link.side), counted(std::int64_t(orders), "job"),
                            counted(std::int64_t(rows), "row"), counted(std::int64_t(columns), "column"),
                            counted(limits::jobs, "job"), counted(limits::tasks, "task"),
                            counted(limits::cells, "cell")));
        }
    }

    /// Each order gets the rows of its product.
    void expand(const TableLink& link) {
        std::unordered_map<std::string, std::vector<int>> linesOf;
        for (int line = 0; const std::string& key : keysInColumn(main_, link.ownColumn)) {
            linesOf[key].push_back(line++);
        }
        const std::vector<std::string> products = keysInColumn(link.side->table, link.sideColumn);
        std::vector<int> withoutRouting;
        std::size_t rows = 0;
        for (int order = 0; order < std::ssize(products); ++order) {
            const Table& side = link.side->table;
            const bool isRouted = linesOf.contains(products[order]) &&
                                  !side.grid.isBlank(side.valueRows[order], link.sideColumn);
            rows += isRouted ? linesOf.at(products[order]).size() : 0;
            if (!isRouted) {
                withoutRouting.push_back(order);
            }
        }
        refusePastLimits(link, products.size() - withoutRouting.size(), rows);
        JoinPart& routings = parts_.front();
        JoinPart orders{link.side, {}, link.sideColumn};
        std::vector<int> unordered = std::exchange(routings.lines, {});
        for (const int line : {unordered.front(), unordered.back()}) {
            if (isProcessorsLine(line) && routings.lines.empty()) {
                routings.lines.push_back(line);
            }
        }
        orders.lines.resize(routings.lines.size(), -1);
        for (int order = 0; order < std::ssize(products); ++order) {
            if (!std::ranges::binary_search(withoutRouting, order)) {
                std::ranges::copy(linesOf.at(products[order]), std::back_inserter(routings.lines));
                orders.lines.resize(routings.lines.size(), order);
            }
        }
        std::vector<bool> isUsed(unordered.size());
        std::ranges::for_each(routings.lines, [&](int line) { isUsed[line] = true; });
        std::erase_if(unordered, [&](int line) { return isUsed[line]; });
        parts_.push_back(std::move(orders));
        noteLink(link, *parts_.front().source);
        noteUnmatched(link, unordered, withoutRouting);
        if (link.orderNames.empty() ||
            (link.orderNames.front() > link.sideColumn && link.orderNames.size() > 1) ||
            (!link.hasDemand && link.orderNames.front() > link.sideColumn)) {
            result_.doubt +=
                "Its rows are taken for orders, but no column before the shared one names them. ";
        }
    }

    void noteUnmatched(const TableLink& link, const std::vector<int>& ownLines,
                       const std::vector<int>& sideLines) {
        if (!ownLines.empty()) {
            result_.notes.push_back(fmt::format("left out {}, which sheet {} does not order",
                                                namesAt(main_, ownLines, link.ownColumn),
                                                sheetName(*link.side)));
        }
        if (!sideLines.empty()) {
            const int names = link.orderNames.empty() ? link.sideColumn : link.orderNames.front();
            const std::string text = fmt::format("{} of sheet {}, for which sheet {} has no durations",
                                                 namesAt(link.side->table, sideLines, names),
                                                 sheetName(*link.side), sheetName(*parts_.front().source));
            result_.notes.push_back("left out " + text);
            result_.doubt += "That leaves out " + text + ". ";
        }
    }

    /// Adds the side's columns to the rows that have its key, in the first part that shares a column with it.
    void lookUp(const SideTable& side) {
        for (std::size_t index = 0; index < std::min<std::size_t>(parts_.size(), 2); ++index) {
            const Table& own = parts_[index].source->table;
            std::vector<int> columns = index == 0 ? labelColumns_ : std::vector<int>();
            for (int column = 0; index > 0 && column < own.grid.columns(); ++column) {
                columns.insert(columns.end(), mayHoldLabels(own, column) ? 1 : 0, column);
            }
            const std::optional<TableLink> link = findLink(own, columns, {}, side);
            if (link) {
                addColumns(*link, index);
                return;
            }
        }
    }

    void addColumns(const TableLink& link, std::size_t ownPart) {
        const std::vector<std::string> sideKeys = keysInColumn(link.side->table, link.sideColumn);
        const std::vector<std::string> ownKeys = keysInColumn(parts_[ownPart].source->table, link.ownColumn);
        std::unordered_map<std::string_view, int> lineOf;
        for (int line = 0; line < std::ssize(sideKeys); ++line) {
            lineOf.emplace(sideKeys[line], line);
        }
        std::size_t columns = link.side->table.grid.columns();
        std::ranges::for_each(parts_,
                              [&](const JoinPart& part) { columns += part.source->table.grid.columns(); });
        if (columns * parts_.front().lines.size() > limits::cells) {
            throw TableError(fmt::format("joining sheet {} would pass the limit of {}", sheetName(*link.side),
                                         counted(limits::cells, "cell")));
        }
        JoinPart part{link.side, {}, link.sideColumn};
        std::vector<int> unused(sideKeys.size());
        std::iota(unused.begin(), unused.end(), 0);
        for (const int line : parts_[ownPart].lines) {
            const auto found = line < 0 ? lineOf.end() : lineOf.find(ownKeys[line]);
            part.lines.push_back(found != lineOf.end() ? found->second : -1);
            if (found != lineOf.end()) {
                unused[found->second] = -1;
            }
        }
        std::erase(unused, -1);
        noteLink(link, *parts_[ownPart].source);
        // A list of products or customers may know more of them than the plan needs.
        if (link.hasDemand && parts_.size() == 1 && std::ranges::count(jobColumns_, link.ownColumn) > 0) {
            noteUnmatched(link, {}, unused);
        }
        parts_.push_back(std::move(part));
    }

    /// By the joined sheet's column. The first part's columns stay where they are.
    std::vector<ColumnOrigin> layOutColumns() {
        std::vector<ColumnOrigin> origins(main_.grid.columnNumber(main_.grid.columns() - 1) + 1);
        for (int column = 0; column < main_.grid.columns(); ++column) {
            origins[main_.grid.columnNumber(column)].column = column;
        }
        result_.firstJoinedColumn = static_cast<int>(origins.size());
        for (std::size_t part = 1; part < parts_.size(); ++part) {
            for (int column = 0; column < parts_[part].source->table.grid.columns(); ++column) {
                if (column != parts_[part].sharedColumn) {
                    origins.push_back({part, column});
                }
            }
        }
        return origins;
    }

    void nameJobsByOrders(const TableLink& orders, const std::vector<ColumnOrigin>& origins,
                          WorkbookBuilder& builder) {
        const bool needsProduct = orders.orderNames.size() != 1;
        result_.roles[main_.grid.columnNumber(orders.ownColumn)] = needsProduct ? Role::Job : Role::Field;
        for (int column = 0; column < std::ssize(origins); ++column) {
            if (origins[column].part == 1 &&
                std::ranges::count(orders.orderNames, origins[column].column) > 0) {
                result_.roles[column] = Role::Job;
            }
        }
        if (orders.orderNames.empty()) {
            const auto column = static_cast<int>(origins.size());
            result_.roles[column] = Role::Job;
            builder.add({0, column}, "Order");
            for (int row = 0; const int line : parts_[1].lines) {
                builder.add({++row, column}, line < 0 ? "" : fmt::format("#{}", line + 1));
            }
        }
    }

    void addTitle(WorkbookBuilder& builder, int column, const Title& title, bool isSetup) {
        builder.add({0, column}, (isSetup ? "Setup " : "") + titleWithUnit(title));
        if (isSetup) {
            result_.roles[column] = Role::Setup;
        }
    }

    void build(const std::optional<TableLink>& orders) {
        const std::vector<ColumnOrigin> origins = layOutColumns();
        WorkbookBuilder builder;
        builder.beginSheet(workbook_.sheets[parts_.front().source->sheet].name());
        for (int row = 0; row <= std::ssize(parts_.front().lines); ++row) {
            for (int column = 0; column < std::ssize(origins); ++column) {
                const auto [part, own] = origins[column];
                const Table& table = parts_[part].source->table;
                if (own >= 0 && row == 0) {
                    addTitle(builder, column, table.titles[own], parts_[part].holdsSetups);
                } else if (const int line = own < 0 ? -1 : parts_[part].lines[row - 1]; line >= 0) {
                    builder.add({row, column}, table.grid.text(table.valueRows[line], own),
                                table.grid.isStoredNumber(table.valueRows[line], own));
                }
            }
        }
        if (orders) {
            nameJobsByOrders(*orders, origins, builder);
        }
        result_.cells = std::make_shared<const Workbook>(std::move(builder).finish());
        result_.originOf = [origins, parts = parts_](CellAddress cell) {
            const ColumnOrigin origin = origins[std::min<std::size_t>(cell.column, origins.size() - 1)];
            const Table& table = parts[origin.part].source->table;
            const int line = cell.row == 0 ? -1 : parts[origin.part].lines[cell.row - 1];
            if (line < 0 && cell.row > 0) {
                const SideTable& main = *parts.front().source;
                return main.table.describeCell(main.table.valueRows[parts.front().lines[cell.row - 1]], 0) +
                       ", which the joined sheet lacks";
            }
            return table.describeCell(line < 0 ? table.header.begin : table.valueRows[line],
                                      std::max(origin.column, 0));
        };
    }

    const Workbook& workbook_;
    const Table& main_;
    std::vector<JoinPart> parts_;
    std::vector<int> labelColumns_;
    std::vector<int> jobColumns_;
    JoinedTable result_;
};

} // namespace

std::optional<JoinedTable> joinTables(const Workbook& workbook, const SideTable& main, bool isLong,
                                      const std::vector<SideTable>& sides) {
    return Joiner(workbook, main, isLong).join(sides);
}

} // namespace cdads
