#pragma once

#include "core/io/table/side_tables.h"

/// Finds the column that a side table shares with the table of durations.
namespace cdads {

struct TableLink {
    const SideTable* side;
    int sideColumn;
    int ownColumn;
    /// It lists orders for the products of the table. Otherwise it has one row for each name.
    bool listsOrders = false;
    /// The columns that name an order. Empty if only their rows tell the orders apart.
    std::vector<int> orderNames{};
    /// It has quantities, dates or priorities.
    bool hasDemand = false;
};

/// `ownColumns` are those that may be shared. `jobColumns` are those among them that name the jobs.
std::optional<TableLink> findLink(const Table& own, const std::vector<int>& ownColumns,
                                  const std::vector<int>& jobColumns, const SideTable& side);

} // namespace cdads
