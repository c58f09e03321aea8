#pragma once

#include "core/model/time_unit.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

/// Cells that hold an amount of time, in the spellings of people and of their spreadsheets.
namespace cdads {

/// The parts of "7", "1.234,5", "1:30", "2 h", "1h 30m" or "7 x2". They point into the cell's text.
struct Amount {
    /// With its sign and marks; or the whole of "1:30".
    std::string_view number{};
    bool isClock = false;
    /// The last point or comma in the number, or 0.
    char mark = 0;
    /// The decimal mark that the spelling gives away: "1,5" and "1.234.567" a comma. 0 for "7" and "1,234".
    char impliedMark = 0;
    std::optional<TimeUnit> unit{};
    /// Empty without "x2".
    std::string_view size{};
    /// For a clock in words, such as "1h 30m", "45m" or "PT1H30M".
    std::optional<std::int64_t> milliseconds{};

    bool isAmbiguous() const { return mark != 0 && impliedMark == 0; }

    /// With a decimal point and no groups. `decimalMark` counts only where the number is ambiguous.
    std::string plainNumber(char decimalMark) const;
};

/// Nothing for any other text, such as a name or a date.
std::optional<Amount> parseAmount(std::string_view text);

/// A dash, which people type where a job skips a stage.
bool isDash(std::string_view text);

} // namespace cdads
