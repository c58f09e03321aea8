#pragma once

#include "core/model/decimal.h"

#include <cstdint>
#include <string_view>
#include <vector>

/// Numbers as people type them. Each function throws an InputError without a place.
namespace cdads {

/// Unlike std::isdigit, it takes any char and no locale.
constexpr bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

std::string_view trimmed(std::string_view text);

/// At least one part, each of them trimmed.
std::vector<std::string_view> splitAt(std::string_view text, char separator);

/// Compares ASCII letters without their case.
bool equalsIgnoringCase(std::string_view one, std::string_view other);

/// Takes a point or a comma as the decimal mark. The one that is not `usualMark` is refused where it could
/// also group thousands, as in "1,234".
ParsedDecimal readNumber(std::string_view text, char usualMark = '.');

/// "3" or "3.0".
std::int64_t readWholeNumber(std::string_view text);

} // namespace cdads
