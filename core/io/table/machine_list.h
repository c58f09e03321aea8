#pragma once

#include "core/io/table/side_tables.h"

namespace cdads {

/// A side table that lists the stages, with a count of machines or with a row for each machine.
struct MachineList {
    const SideTable* source;
    /// For each of the names that were looked for; 0 if the list lacks it.
    std::vector<int> counts;
    /// The stages that only the list has.
    std::vector<std::string> unusedNames;
    /// The column of counts, if neither its title nor its values are sure to mean machines.
    std::optional<int> doubtfulColumn;
};

/// The list that knows most of these stages, if any does. Throws TableError for a count past the limit.
std::optional<MachineList> findMachineList(const std::vector<SideTable>& sides,
                                           const std::vector<std::string>& stageNames);

/// A column "Machines" may name all those of a stage in one cell, between commas or semicolons.
std::optional<int> columnOfMachinesInCells(const Table& list);
std::vector<std::string> machinesInCell(std::string_view text);

} // namespace cdads
