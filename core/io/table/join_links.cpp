#include "core/io/table/join_links.h"

#include "core/io/base/unicode.h"
#include "core/io/table/fact_roles.h"
#include "core/io/table/long_structure.h"

#include <algorithm>
#include <set>
#include <unordered_set>

namespace cdads {
namespace {

bool isSameTitle(const Title& one, const Title& other) {
    return !one.text.empty() && one.letters == other.letters && one.digits == other.digits;
}

/// Next week's plan, or the setups at the same stages, is no sheet of orders.
bool sharesColumnsOfTimes(const Table& own, const Table& side) {
    for (int column = 0; column < side.grid.columns(); ++column) {
        const ColumnProfile profile(side, column, side.valueRows);
        if (profile.amounts == 0 || mayHoldLabels(side, column) || factRoleOf(side, column, profile) ||
            side.titles[column].has(term::other)) {
            continue;
        }
        for (int ownColumn = 0; ownColumn < own.grid.columns(); ++ownColumn) {
            if (isSameTitle(own.titles[ownColumn], side.titles[column])) {
                return true;
            }
        }
    }
    return false;
}

bool tellsRowsApart(const Table& table, std::initializer_list<int> columns) {
    std::set<std::string> seen;
    std::vector<std::string> keys(table.valueRows.size());
    for (const int column : columns) {
        std::ranges::transform(
            keys, keysInColumn(table, column), keys.begin(),
            [](std::string one, const std::string& next) { return one.append("\n").append(next); });
    }
    return std::ranges::all_of(keys, [&](const std::string& key) { return seen.insert(key).second; });
}

/// An order's name stands before its product, or has a title that says so.
void findOrderNames(TableLink& link) {
    const Table& side = link.side->table;
    const bool repeats = !tellsRowsApart(side, {link.sideColumn});
    std::vector<int> candidates;
    for (int column = 0; column < side.grid.columns(); ++column) {
        const Title& title = side.titles[column];
        const bool mayName =
            column < link.sideColumn ? !title.means(term::other) : repeats && title.has(term::job);
        if (mayName && mayHoldLabels(side, column)) {
            candidates.push_back(column);
        }
    }
    std::stable_partition(candidates.begin(), candidates.end(),
                          [&](int column) { return side.titles[column].has(term::job); });
    link.listsOrders = repeats;
    for (const int column : candidates) {
        const bool isRowNumber =
            !side.titles[column].has(term::job) && ColumnProfile(side, column, side.valueRows).isNumbering;
        if ((repeats || !isRowNumber) && tellsRowsApart(side, {column})) {
            link.orderNames = {column};
        } else if (!isRowNumber && tellsRowsApart(side, {column, link.sideColumn})) {
            link.orderNames = {column, link.sideColumn};
        } else {
            continue;
        }
        link.listsOrders = true;
        return;
    }
}

/// The pair of columns that share the most keys.
std::optional<TableLink> bestCommonColumn(const Table& own, const std::vector<int>& ownColumns,
                                          const SideTable& side) {
    const Table& other = side.table;
    std::optional<TableLink> best;
    std::size_t mostShared = 0;
    std::vector<std::unordered_set<std::string>> ownKeys;
    for (const int column : ownColumns) {
        const std::vector<std::string> keys = keysInColumn(own, column);
        ownKeys.emplace_back(keys.begin(), keys.end());
    }
    for (int column = 0; column < other.grid.columns(); ++column) {
        const ColumnProfile profile(other, column, other.valueRows);
        if (factRoleOf(other, column, profile) || !mayHoldLabels(other, column) ||
            other.titles[column].text.empty()) {
            continue;
        }
        const std::vector<std::string> all = keysInColumn(other, column);
        const std::set<std::string> keys(all.begin(), all.end());
        for (std::size_t index = 0; index < ownColumns.size(); ++index) {
            const auto shared = static_cast<std::size_t>(std::ranges::count_if(
                keys, [&](const std::string& key) { return ownKeys[index].contains(key); }));
            const std::size_t fewer = std::min(keys.size(), ownKeys[index].size());
            const Title& ownTitle = own.titles[ownColumns[index]];
            // Numbers match by chance, so their titles must agree too.
            const bool isCommon = isSameTitle(ownTitle, other.titles[column])
                                      ? 2 * shared >= fewer
                                      : (profile.isText() || profile.sameDigits >= 4) &&
                                            5 * shared >= 4 * fewer && !ownTitle.text.empty();
            if (isCommon && shared > mostShared) {
                best = TableLink{&side, column, ownColumns[index]};
                mostShared = shared;
            }
        }
    }
    return best;
}

} // namespace

std::optional<TableLink> findLink(const Table& own, const std::vector<int>& ownColumns,
                                  const std::vector<int>& jobColumns, const SideTable& side) {
    const Table& other = side.table;
    std::optional<TableLink> best = bestCommonColumn(own, ownColumns, side);
    if (!best || sharesColumnsOfTimes(own, other) ||
        (findLongStructure(other, false) && timeEvidenceOf(other) == TimeEvidence::Times)) {
        return std::nullopt;
    }
    bool hasDemand = false;
    bool hasText = false;
    for (int column = 0; column < other.grid.columns(); ++column) {
        const ColumnProfile profile(other, column, other.valueRows);
        const std::optional<Role> fact = factRoleOf(other, column, profile);
        hasDemand = hasDemand || (fact && fact != Role::Unit &&
                                  (fact != Role::Release || other.titles[column].has(term::release)));
        hasText = hasText || (column > best->sideColumn && profile.isText());
    }
    best->hasDemand = hasDemand;
    findOrderNames(*best);
    if (best->listsOrders && jobColumns != std::vector{best->ownColumn}) {
        best->listsOrders = false;
        return tellsRowsApart(other, {best->sideColumn}) ? best : std::nullopt;
    }
    const bool addsAQuantity =
        other.grid.columns() == 2 &&
        std::ranges::any_of(own.titles, [](const Title& title) { return title.basis != Basis::Task; });
    return best->listsOrders || hasDemand || hasText || addsAQuantity ? best : std::nullopt;
}

} // namespace cdads
