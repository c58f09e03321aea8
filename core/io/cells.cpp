#include "core/io/cells.h"

#include "core/io/joined.h"
#include "core/io/numbers.h"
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

bool looksLikeFormula(std::string_view cell) {
    return cell.find_first_not_of('\'') != std::string_view::npos &&
           std::string_view("=+-@").find(cell[cell.find_first_not_of('\'')]) != std::string_view::npos;
}

/// Takes a quoted cell from the front, if the quotes enclose the whole of it.
std::optional<std::string> takeQuotedCell(std::string_view& text) {
    std::string cell;
    for (std::size_t i = 1; text.starts_with('"') && i < text.size(); ++i) {
        if (text[i] == '"' && !text.substr(++i).starts_with('"')) {
            if (i < text.size() && std::string_view("\t\r\n").find(text[i]) == std::string_view::npos) {
                return std::nullopt;
            }
            text.remove_prefix(i);
            return cell;
        }
        cell += text[i];
    }
    return std::nullopt;
}

std::string takeCell(std::string_view& text) {
    std::optional<std::string> cell = takeQuotedCell(text);
    if (!cell) {
        cell = text.substr(0, text.find_first_of("\t\r\n"));
        text.remove_prefix(cell->size());
    }
    const bool guarded = cell->starts_with('\'') && looksLikeFormula(*cell);
    return std::string(trimmed(*cell).substr(guarded ? 1 : 0));
}

std::string writeCell(const std::string& text) {
    std::string cell = looksLikeFormula(text) ? '\'' + text : text;
    if (cell.find_first_of("\t\r\n\"") == std::string::npos) {
        return cell;
    }
    return '"' + joined(cell, "", [](char letter) { return std::string(letter == '"' ? 2 : 1, letter); }) +
           '"';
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
    for (bool newRow = true; !text.empty() || !newRow;) {
        if (newRow) {
            grid.emplace_back();
        }
        grid.back().push_back(takeCell(text));
        if (std::ssize(grid) > limits::jobs + 1 || std::ssize(grid.back()) > limits::stages + 1) {
            throw InputError(fmt::format("the table is too large; the limits are {} and {}",
                                         counted(limits::jobs, "job"), counted(limits::stages, "stage")));
        }
        newRow = !text.starts_with('\t');
        text.remove_prefix(std::min<std::size_t>(text.starts_with("\r\n") ? 2 : 1, text.size()));
    }
    return grid;
}

std::string writeCellGrid(const CellGrid& grid) {
    return joined(grid, "", [](const auto& row) { return joined(row, "\t", writeCell) + '\n'; });
}

} // namespace cdads
