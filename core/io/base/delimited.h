#pragma once

#include <string>
#include <string_view>
#include <vector>

/// Rows of cells as text, the way that spreadsheets write them: with quotes around awkward cells.
namespace cdads {

/// Takes one cell from the front of the text, and leaves the separator or line end after it.
std::string takeCell(std::string_view& text, char separator);

/// Takes one row from the front of the text, but no more than `mostCells` of it.
std::vector<std::string> takeRow(std::string_view& text, char separator, std::size_t mostCells);

/// For the clipboard: text that a spreadsheet would take for a formula gets a leading apostrophe.
/// takeCell() drops it.
std::string writeTextCell(const std::string& text, char separator);

/// For a file, where a spreadsheet would show that apostrophe. Text that it would compute, or turn into a
/// number or a date, is written as the constant ="text". takeCell() gives the text back.
std::string writeLiteralCell(std::string_view text, char separator);

} // namespace cdads
