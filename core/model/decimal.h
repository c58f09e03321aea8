#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace cdads {

/// An exact number in the user's unit: digits / 10^decimals, kept without trailing zeros.
class Decimal {
public:
    Decimal() = default;
    explicit Decimal(std::int64_t digits, int decimals = 0);

    std::int64_t digits() const { return digits_; }
    int decimals() const { return decimals_; }
    bool isZero() const { return digits_ == 0; }

    /// It may round. The times of a schedule never pass through floating point.
    double toDouble() const;

    /// Independent of the process's locale, so that it is safe for files.
    std::string toString(std::string_view decimalMark = ".", std::string_view groupMark = "") const;

    bool operator==(const Decimal&) const = default;

private:
    std::int64_t digits_ = 0;
    int decimals_ = 0;
};

struct ParsedDecimal {
    Decimal value;
    /// The text had more than limits::decimals decimals.
    bool rounded = false;
};

/// Reads "7", "-7.5" or "75e-1"; nothing for other text. Throws InputError if 64 bits cannot hold it.
std::optional<ParsedDecimal> parseDecimal(std::string_view text);

constexpr std::int64_t powerOfTen(int exponent) {
    std::int64_t power = 1;
    for (int i = 0; i < exponent; ++i) {
        power *= 10;
    }
    return power;
}

} // namespace cdads
