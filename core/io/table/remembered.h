#pragma once

#include "core/io/base/table_source.h"
#include "core/io/table/read_table.h"

/// How a table was read, in a form that still fits when its rows and columns have moved.
namespace cdads {

/// Nothing for pasted text, or for a pipe. It leaves out what the plan itself holds from then on: the
/// calendar and the processors. Throws InputError if a joined file cannot be read.
std::optional<TableSource> rememberTable(const std::filesystem::path& path, std::string_view bytes,
                                         const Workbook& workbook, const TableOptions& options,
                                         const TableLayout& layout);

/// The remembered options for the file's bytes: their encoding and separator, and the files to join. Those
/// that are `given` go first.
TableOptions recallFileOptions(const TableSource& source, TableOptions given);

/// All remembered options, for the rows and columns where they now stand. One for a sheet, a row or a column
/// that is no longer there is dropped.
TableOptions recallTable(const TableSource& source, const Workbook& workbook, TableOptions given);

/// By the number of each column, or of each row if the jobs are in columns.
std::map<int, std::string> titlesOfTable(const Workbook& workbook, const TableLayout& layout);

} // namespace cdads
