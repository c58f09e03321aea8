#pragma once

#include "core/io/base/dates.h"

#include <optional>
#include <string>
#include <string_view>

/// A workbook stores a time of 1:30 as 0.0625 and a date as 46000. These give back what the user sees.
namespace cdads {

/// In days. A format such as "ddd hh:mm" may hide the day of a date, but no task lasts for fifty years.
inline constexpr double longestClock = 18'000;

enum class ShownAs { Number, Clock, Date, Percent };

struct StoredValue {
    std::string text;
    bool isNumber = false;
};

/// By the number of one of xlsx's built-in formats.
ShownAs builtInFormat(int number);
/// By a code such as "[h]:mm".
ShownAs formatOfCode(std::string_view code);

std::optional<double> parseDouble(std::string_view text);

/// Text that is no number stays as it is. Dates count from 30 December 1899.
StoredValue shownValue(std::string_view stored, ShownAs format);

/// "2026-03-02T08:00:00" as "2026-03-02 08:00:00". Midnight is dropped, as it is from other stored dates.
std::string shownIsoDate(std::string_view stored);

/// The unit or currency that a code such as `0.0 "h"` shows beside the number; else empty.
std::string unitOfCode(std::string_view code);

/// Adds the unit to a plain number, if it is one of time, money or measure.
StoredValue withShownUnit(StoredValue value, std::string_view unit);

/// "1:30:00", with milliseconds where it has them.
std::string clockText(double seconds);

/// Stands for a formula that no spreadsheet has computed yet.
inline constexpr std::string_view formulaWithoutValue = "(a formula without a stored value)";

} // namespace cdads
