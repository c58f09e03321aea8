#include "core/io/base/numbers.h"

#include "core/model/input_error.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

/// 1 to 3 digits without a leading zero, the mark, and 3 more.
bool couldGroupThousands(std::string_view text, char mark) {
    const std::size_t position = text.find(mark);
    return position >= 1 && position <= 3 && text.size() == position + 4 && text.front() != '0';
}

std::optional<ParsedDecimal> parseWithEitherMark(std::string_view text) {
    std::string withPoint(text);
    std::ranges::replace(withPoint, ',', '.');
    return parseDecimal(withPoint);
}

} // namespace

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n\f\v";
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::vector<std::string_view> splitAt(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t begin = 0; begin <= text.size();) {
        const std::size_t end = std::min(text.find(separator, begin), text.size());
        parts.push_back(trimmed(text.substr(begin, end - begin)));
        begin = end + 1;
    }
    return parts;
}

bool equalsIgnoringCase(std::string_view one, std::string_view other) {
    const auto lower = [](char letter) {
        return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
    };
    return std::ranges::equal(one, other, {}, lower, lower);
}

ParsedDecimal readNumber(std::string_view text, char usualMark) {
    const std::optional<ParsedDecimal> number = parseWithEitherMark(text);
    if (!number) {
        throw InputError(
            fmt::format("found {}, expected a number such as 7 or 7{}5", inQuotes(text), usualMark));
    }
    if (couldGroupThousands(text, usualMark == '.' ? ',' : '.')) {
        const std::string_view before = text.substr(0, text.size() - 4);
        const std::string_view after = text.substr(text.size() - 3);
        throw InputError(fmt::format("{0} is ambiguous; write {1}{2} or {1}{3}{2}", inQuotes(text), before,
                                     after, usualMark));
    }
    return *number;
}

std::int64_t readWholeNumber(std::string_view text) {
    const bool ambiguous = couldGroupThousands(text, '.') || couldGroupThousands(text, ',');
    std::optional<ParsedDecimal> number;
    try {
        number = parseWithEitherMark(text);
    } catch (const InputError&) {
        throw InputError(inQuotes(text) + " is too large");
    }
    if (!number || ambiguous || number->rounded || number->value.decimals() > 0) {
        throw InputError(fmt::format("found {}, expected a whole number", inQuotes(text)));
    }
    return number->value.digits();
}

} // namespace cdads
