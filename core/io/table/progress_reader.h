#pragma once

#include "core/io/table/contents.h"
#include "core/io/table/shapes.h"

namespace cdads {

/// Fills in the reports, once `data` has been read from the table. `rows` are those of a table with a row for
/// each task, and otherwise empty. Throws TableError.
void readWorkReports(const Table& table, const TableTimes& times, const TableDates& dates,
                     const InstanceData& data, std::span<const TaskRow> rows, TableContents& contents,
                     Notes& notes);

} // namespace cdads
