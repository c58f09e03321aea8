#pragma once

#include "core/io/table/rule_reading.h"

#include <map>

namespace cdads {

/// Gives the processors the names and speeds from a list with a row for each machine, and returns in words
/// what it took. `keyColumn` has told the rows' stages, by their names or by those of their machines. Throws
/// TableError.
std::vector<std::string> readListedMachines(const Table& list,
                                            const std::map<StageId, std::vector<int>>& rows, int keyColumn,
                                            bool namesMachines, RuleReading& reading);

/// As Table::within(), but the fault has no cell to mark in the preview of the jobs.
template <typename Reader>
auto inListCell(const Table& list, int row, int column, Reader reader) {
    try {
        return reader();
    } catch (const InputError& error) {
        throw TableError(list.describeCell(row, column) + ": " + error.cause());
    }
}

} // namespace cdads
