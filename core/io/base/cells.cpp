#include "core/io/base/cells.h"

#include "core/io/base/delimited.h"
#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"
#include "core/model/validation.h"

#include <fmt/core.h>

namespace cdads {
namespace {

/// The texts before and after the sign of multiplication.
std::pair<std::string_view, std::string_view> splitAtTimes(std::string_view text) {
    for (const std::string_view times : {"x", "X", "*", "\u00D7"}) {
        if (const std::size_t at = text.find(times); at != std::string_view::npos && at > 0) {
            return {trimmed(text.substr(0, at)), trimmed(text.substr(at + times.size()))};
        }
    }
    return {text, "1"};
}

} // namespace

TaskData readTaskCell(std::string_view text, int processors, char decimalMark, Notes& notes) {
    text = trimmed(text);
    if (text.empty() || text == "-" || text == "\u2013") {
        return {};
    }
    const auto [durationText, sizeText] = splitAtTimes(text);
    if (durationText.find_first_not_of("0123456789.,+-eE") != std::string_view::npos || sizeText.empty()) {
        throw InputError(fmt::format("found {}, expected a duration such as 7, or 7 x2 for two processors",
                                     inQuotes(text)));
    }
    const ParsedDecimal duration = readNumber(durationText, decimalMark);
    if (duration.rounded) {
        notes.addRounding(0, durationText);
    }
    return validTask(duration.value, readWholeNumber(sizeText), processors);
}

std::string writeTaskCell(const TaskData& task, char decimalMark) {
    if (task.duration.isZero()) {
        return {};
    }
    const std::string duration = task.duration.toString(std::string(1, decimalMark));
    return task.size == 1 ? duration : fmt::format("{} x{}", duration, task.size);
}

CellGrid readCellGrid(std::string_view text) {
    CellGrid grid;
    while (!text.empty()) {
        grid.push_back(takeRow(text, '\t', limits::stages + 2));
        if (std::ssize(grid) > limits::jobs + 1 || std::ssize(grid.back()) > limits::stages + 1) {
            throw InputError(fmt::format("the table is too large; the limits are {} and {}",
                                         counted(limits::jobs, "job"), counted(limits::stages, "stage")));
        }
    }
    return grid;
}

std::string writeCellGrid(const CellGrid& grid) {
    const auto writeCell = [](const std::string& text) { return writeTextCell(text, '\t'); };
    return joined(grid, "", [&](const auto& row) { return joined(row, "\t", writeCell) + '\n'; });
}

} // namespace cdads
