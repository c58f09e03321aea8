#include "core/io/sheet/address.h"

#include "core/io/base/numbers.h"
#include "core/model/input_error.h"

#include <algorithm>
#include <charconv>

namespace cdads {
namespace {

constexpr int lettersInAlphabet = 26;

} // namespace

std::string columnName(int column) {
    std::string name;
    for (; column >= 0; column = column / lettersInAlphabet - 1) {
        name.insert(name.begin(), static_cast<char>('A' + column % lettersInAlphabet));
    }
    return name;
}

std::string cellName(CellAddress cell) {
    return columnName(cell.column) + std::to_string(cell.row + 1);
}

std::string rangeName(const CellRange& range) {
    return cellName(range.first) + ':' + cellName(range.last);
}

std::optional<int> parseColumnName(std::string_view text) {
    constexpr std::size_t mostLetters = 6;
    if (text.empty() || text.size() > mostLetters) {
        return std::nullopt;
    }
    int number = 0;
    for (const char letter : text) {
        const int place = letter >= 'a' ? letter - 'a' : letter - 'A';
        if (place < 0 || place >= lettersInAlphabet) {
            return std::nullopt;
        }
        number = number * lettersInAlphabet + place + 1;
    }
    return number - 1;
}

std::optional<int> parseRowName(std::string_view text) {
    constexpr int mostRows = 1'000'000'000;
    int number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    const bool valid = error == std::errc() && end == text.data() + text.size();
    return valid && number >= 1 && number <= mostRows ? std::optional(number - 1) : std::nullopt;
}

std::optional<CellAddress> parseCellName(std::string_view text) {
    const std::size_t letters = std::ranges::find_if(text, isDigit) - text.begin();
    const std::optional<int> column = parseColumnName(text.substr(0, letters));
    const std::optional<int> row = parseRowName(text.substr(letters));
    return column && row ? std::optional(CellAddress{*row, *column}) : std::nullopt;
}

CellRange readRange(std::string_view text) {
    std::string plain(text);
    std::erase_if(plain, [](char letter) { return letter == '$' || letter == ' '; });
    const std::vector<std::string_view> corners = splitAt(plain, ':');
    const std::optional<CellAddress> one = parseCellName(corners.front());
    const std::optional<CellAddress> other = parseCellName(corners.back());
    if (corners.size() != 2 || !one || !other) {
        throw InputError("found " + inQuotes(text) + ", expected a range such as B2:F30");
    }
    return {{std::min(one->row, other->row), std::min(one->column, other->column)},
            {std::max(one->row, other->row), std::max(one->column, other->column)}};
}

} // namespace cdads
