#pragma once

#include "core/io/table/stage_columns.h"

/// In a wide table, a column may name the machine beside each time: "Op 1 machine, Op 1 time, Op 2 machine".
namespace cdads {

/// Gives the role Machine to such columns, where there are several.
void findMachineColumns(Table& table);

/// Where each machine keeps to one column, a stage gets its machines as processors. Otherwise the columns are
/// only the steps of each job, and the machines become the stages of `data`. Throws TableError.
void applyMachineColumns(const Table& table, const std::vector<StageColumns>& stages, InstanceData& data);

// These two are for a stage with a column of times for each machine. Both throw TableError.
void nameMachinesByColumns(const Table& table, const StageColumns& columns, StageData& stage);
TaskData readTaskOnMachines(const Table& table, const TableTimes& times, int row, const StageColumns& columns,
                            int processors);

} // namespace cdads
