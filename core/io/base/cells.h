#pragma once

#include "core/io/base/notes.h"
#include "core/model/instance_data.h"

#include <string>
#include <string_view>
#include <vector>

/// Jobs as the cells of a table, the way that the editor and the clipboard hold them.
namespace cdads {

using CellGrid = std::vector<std::vector<std::string>>;

/// Reads "7", or "7 x2" for a task that holds two processors. A blank, "-" or 0 is a skipped stage.
/// Throws an InputError without a place.
TaskData readTaskCell(std::string_view text, int processors, char decimalMark, Notes& notes);

std::string writeTaskCell(const TaskData& task, char decimalMark);

/// Tab-separated text as spreadsheets put it on the clipboard, with quotes around awkward cells.
/// Throws InputError for a grid that no instance within the limits could fill.
CellGrid readCellGrid(std::string_view text);

/// A name that a spreadsheet would take for a formula gets a leading apostrophe; readCellGrid() drops it.
std::string writeCellGrid(const CellGrid& grid);

} // namespace cdads
