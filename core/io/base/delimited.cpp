#include "core/io/base/delimited.h"

#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"

#include <algorithm>
#include <optional>

namespace cdads {
namespace {

constexpr std::string_view lineBreakInFormula = "CHAR(10)";

bool looksLikeFormula(std::string_view cell) {
    const std::size_t first = cell.find_first_not_of("' \t\r\n");
    return first != std::string_view::npos &&
           std::string_view("=+-@").find(cell[first]) != std::string_view::npos;
}

/// Such as 007, 1e5, 3-4, (5) or TRUE. A plain whole number comes out as it went in.
bool looksLikeValue(std::string_view cell) {
    constexpr std::size_t exactDigits = 15;
    if (std::ranges::all_of(cell, isDigit)) {
        return cell.size() > exactDigits || (cell.size() > 1 && cell.front() == '0');
    }
    return (std::ranges::any_of(cell, isDigit) &&
            cell.find_first_not_of("0123456789.,:/-+%$() eE") == std::string_view::npos) ||
           equalsIgnoringCase(cell, "true") || equalsIgnoringCase(cell, "false");
}

std::string withQuotesAround(std::string_view text) {
    return '"' + joined(text, "", [](char letter) { return std::string(letter == '"' ? 2 : 1, letter); }) +
           '"';
}

std::string quotedIfAwkward(std::string_view cell, char separator) {
    // A spreadsheet may split at any of these, whichever we chose.
    const bool awkward =
        cell.find_first_of(std::string{separator, ';', '\t', '\r', '\n', '"'}) != std::string_view::npos;
    return awkward ? withQuotesAround(cell) : std::string(cell);
}

/// Takes text in quotes from the front, where a doubled quote stands for one.
std::optional<std::string> takeQuoted(std::string_view& text) {
    std::string content;
    for (std::size_t i = 1; text.starts_with('"') && i < text.size(); ++i) {
        if (text[i] == '"' && !text.substr(++i).starts_with('"')) {
            text.remove_prefix(i);
            return content;
        }
        content += text[i];
    }
    return std::nullopt;
}

std::string asConstantFormula(std::string_view text) {
    constexpr std::size_t longestInExcel = 250;
    const auto beginsLetter = [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; };
    std::string formula = "=";
    std::string piece;
    for (const char byte : text) {
        if (byte == '\n' || (piece.size() >= longestInExcel && beginsLetter(byte))) {
            formula += withQuotesAround(piece) + '&';
            piece.clear();
        }
        if (byte == '\n') {
            formula.append(lineBreakInFormula).append("&");
        } else {
            piece += byte;
        }
    }
    return formula + withQuotesAround(piece);
}

/// Nothing for any other formula.
std::optional<std::string> valueOfConstantFormula(std::string_view formula) {
    std::string value;
    for (char joiner = '='; formula.starts_with(joiner); joiner = '&') {
        formula.remove_prefix(1);
        if (formula.starts_with(lineBreakInFormula)) {
            formula.remove_prefix(lineBreakInFormula.size());
            value += '\n';
        } else if (const std::optional<std::string> piece = takeQuoted(formula)) {
            value += *piece;
        } else {
            return std::nullopt;
        }
    }
    return formula.empty() ? std::optional(value) : std::nullopt;
}

std::string takeWrittenCell(std::string_view& text, char separator) {
    const auto endsCell = [separator](char letter) {
        return letter == separator || letter == '\r' || letter == '\n';
    };
    const auto skipBlanks = [separator](std::string_view& rest) {
        while (separator != ' ' && rest.starts_with(' ')) {
            rest.remove_prefix(1);
        }
    };
    skipBlanks(text);
    // Quotes count only where they enclose the whole cell: "5" pipe is a name.
    std::string_view rest = text;
    if (std::optional<std::string> quoted = takeQuoted(rest)) {
        skipBlanks(rest);
        if (rest.empty() || endsCell(rest.front())) {
            text = rest;
            return std::move(*quoted);
        }
    }
    std::string cell(text.begin(), std::ranges::find_if(text, endsCell));
    text.remove_prefix(cell.size());
    return cell;
}

} // namespace

std::string takeCell(std::string_view& text, char separator) {
    const std::string written = takeWrittenCell(text, separator);
    const std::string_view cell = trimmed(written);
    if (cell.starts_with('=')) {
        return valueOfConstantFormula(cell).value_or(std::string(cell));
    }
    return std::string(cell.substr(cell.starts_with('\'') && looksLikeFormula(cell) ? 1 : 0));
}

std::vector<std::string> takeRow(std::string_view& text, char separator, std::size_t mostCells) {
    std::vector<std::string> row;
    for (bool more = true; more && row.size() < mostCells;) {
        row.push_back(takeCell(text, separator));
        more = text.starts_with(separator);
        text.remove_prefix(std::min<std::size_t>(text.starts_with("\r\n") ? 2 : 1, text.size()));
    }
    return row;
}

std::string writeTextCell(const std::string& text, char separator) {
    return quotedIfAwkward(looksLikeFormula(text) ? '\'' + text : text, separator);
}

std::string writeLiteralCell(std::string_view text, char separator) {
    const bool needsGuard = looksLikeFormula(text) || looksLikeValue(text);
    return quotedIfAwkward(needsGuard ? asConstantFormula(text) : std::string(text), separator);
}

} // namespace cdads
