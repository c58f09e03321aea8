#include "core/model/decimal.h"

#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <algorithm>
#include <limits>

namespace cdads {
namespace {

bool skipOneOf(std::string_view& text, std::string_view characters) {
    const bool found = !text.empty() && characters.find(text.front()) != std::string_view::npos;
    text.remove_prefix(found ? 1 : 0);
    return found;
}

int takeSign(std::string_view& text) {
    const int sign = text.starts_with('-') ? -1 : 1;
    skipOneOf(text, "+-");
    return sign;
}

std::string_view takeDigits(std::string_view& text) {
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits;
}

std::optional<std::int64_t> takeExponent(std::string_view& text) {
    if (!skipOneOf(text, "eE")) {
        return 0;
    }
    const int sign = takeSign(text);
    const std::string_view digits = takeDigits(text);
    std::int64_t exponent = 0;
    for (const char digit : digits) {
        // No file holds enough digits to offset a larger exponent.
        exponent = std::min<std::int64_t>(exponent * 10 + (digit - '0'), 1'000'000'000);
    }
    return digits.empty() ? std::nullopt : std::optional(sign * exponent);
}

/// The first `count` digits as a number, padded with zeros; nothing on overflow.
std::optional<std::int64_t> leadingValue(std::string_view digits, std::int64_t count) {
    constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max() / 10 - 1;
    std::int64_t value = 0;
    for (std::int64_t i = 0; i < count; ++i) {
        if (value > largest) {
            return std::nullopt;
        }
        value = value * 10 + (i < std::ssize(digits) ? digits[i] - '0' : 0);
    }
    return value;
}

} // namespace

Decimal::Decimal(std::int64_t digits, int decimals) : digits_(digits), decimals_(decimals) {
    for (; decimals_ > 0 && digits_ % 10 == 0; --decimals_) {
        digits_ /= 10;
    }
}

double Decimal::toDouble() const {
    return static_cast<double>(digits_) / static_cast<double>(powerOfTen(decimals_));
}

std::string Decimal::toString(std::string_view decimalMark, std::string_view groupMark) const {
    std::string text = std::to_string(digits_).substr(digits_ < 0 ? 1 : 0);
    text.insert(0, std::max<std::ptrdiff_t>(0, decimals_ + 1 - std::ssize(text)), '0');
    const std::ptrdiff_t point = std::ssize(text) - decimals_;
    if (decimals_ > 0) {
        text.insert(point, decimalMark);
    }
    for (std::ptrdiff_t group = point - 3; group > 0; group -= 3) {
        text.insert(group, groupMark);
    }
    return digits_ < 0 ? '-' + text : text;
}

std::optional<ParsedDecimal> parseDecimal(std::string_view text) {
    std::string_view rest = text;
    const int sign = takeSign(rest);
    std::string digits(takeDigits(rest));
    const std::string_view fraction = skipOneOf(rest, ".") ? takeDigits(rest) : std::string_view();
    digits += fraction;
    const std::optional<std::int64_t> exponent = takeExponent(rest);
    if (digits.empty() || !exponent || !rest.empty()) {
        return std::nullopt;
    }

    std::int64_t decimals = std::ssize(fraction) - *exponent;
    for (; digits.ends_with('0'); --decimals) {
        digits.pop_back();
    }
    if (digits.empty()) {
        return ParsedDecimal{};
    }

    const auto keptDecimals = static_cast<int>(std::clamp<std::int64_t>(decimals, 0, limits::decimals));
    const std::int64_t keptDigits = std::ssize(digits) - decimals + keptDecimals;
    const std::optional<std::int64_t> value = leadingValue(digits, keptDigits);
    if (!value) {
        throw InputError(inQuotes(text) + " is too large; a time may be at most " +
                         Decimal(limits::time).toString(".", ","));
    }
    const bool rounded = decimals > limits::decimals;
    const bool roundsUp = rounded && keptDigits >= 0 && digits[keptDigits] >= '5';
    return ParsedDecimal{Decimal(sign * (*value + (roundsUp ? 1 : 0)), keptDecimals), rounded};
}

} // namespace cdads
