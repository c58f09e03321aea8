#pragma once

#include "core/io/table/table_dates.h"

/// The two shapes of a table. For each, one step gives roles to its rows and columns, and a second reads
/// the cells by those roles. All throw TableError, and leave the roles as far as they got.
namespace cdads {

/// Whether titles such as J1, J2 or M1, M2 say that the jobs run along the top.
bool hasJobsInColumns(const Table& table);

/// Whether it has a row for each task.
bool isLongTable(const Table& table);

// A wide table has a row for each job. `exact` turns off all guessing: the first column has the names, the
// first row the processors, and all other rows are jobs.
void assignWideColumns(Table& table, bool exact);
void assignWideRows(Table& table, bool exact);
InstanceData readWideTable(const Table& table, const TableTimes& times, const TableDates& dates, bool exact);

void assignLongRoles(Table& table);
InstanceData readLongTable(const Table& table, const TableTimes& times, const TableDates& dates,
                           Notes& notes);
struct TaskRow {
    TaskRef task{};
    int row = 0;
    double step = 0;
};
/// The same, and it tells the task of each row.
InstanceData readLongTable(const Table& table, const TableTimes& times, const TableDates& dates,
                           std::vector<TaskRow>& rows, Notes& notes);

/// Stands in a stage's `processors` where the table does not say.
inline constexpr int processorsUnstated = 0;

} // namespace cdads
