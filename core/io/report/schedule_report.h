#pragma once

#include "core/io/base/notes.h"
#include "core/io/report/table_format.h"
#include "core/model/interruption.h"
#include "core/solve.h"

namespace cdads {

/// The bytes of a spreadsheet. A text file lists the tasks by job; a workbook also has a summary, and for
/// each stage a work list of each processor. Throws InputError, also if it is interrupted.
std::string writeScheduleReport(const Instance& instance, const Result& result, TableFormat format,
                                Notes& notes, const Interruption& interruption = {});

} // namespace cdads
