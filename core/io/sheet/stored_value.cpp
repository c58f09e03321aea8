#include "core/io/sheet/stored_value.h"

#include "core/io/base/languages.h"
#include "core/io/base/numbers.h"
#include "core/io/sheet/measures.h"
#include "core/model/calendar.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace cdads {
namespace {

constexpr double secondsInADay = 86'400;

std::string dateText(double serial) {
    const double wholeDays = std::floor(serial);
    return fmt::format("{}{}", dayText(static_cast<int>(wholeDays) - serialOf1970),
                       serial > wholeDays ? ' ' + clockText((serial - wholeDays) * secondsInADay) : "");
}

/// In lower case, without literal text, colours and conditions. Elapsed time, as in [h], stays.
std::string placeholdersOf(std::string_view code) {
    std::string kept;
    for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
        if (code[at] == '"' || code[at] == '[') {
            const std::size_t end = std::min(code.find(code[at] == '"' ? '"' : ']', at + 1), code.size());
            const std::string_view inner = code.substr(at + 1, end - at - 1);
            kept += code[at] == '[' && inner.find_first_not_of("hHmMsS") == std::string_view::npos ? "h" : "";
            at = end;
        } else if (code[at] == '\\' || code[at] == '_' || code[at] == '*') {
            ++at;
        } else {
            kept += code[at] >= 'A' && code[at] <= 'Z' ? static_cast<char>(code[at] - 'A' + 'a') : code[at];
        }
    }
    return kept;
}

} // namespace

ShownAs builtInFormat(int number) {
    const auto within = [number](int first, int last) { return number >= first && number <= last; };
    if (within(9, 10)) {
        return ShownAs::Percent;
    }
    if (within(18, 21) || within(32, 35) || within(45, 47)) {
        return ShownAs::Clock;
    }
    return within(14, 22) || within(27, 36) || within(50, 58) ? ShownAs::Date : ShownAs::Number;
}

ShownAs formatOfCode(std::string_view code) {
    const std::string placeholders = placeholdersOf(code);
    const auto has = [&](const char* letters) {
        return placeholders.find_first_of(letters) != std::string::npos;
    };
    if (placeholders.starts_with("general") || placeholders.starts_with("standard")) {
        return ShownAs::Number;
    }
    if (has("%")) {
        return ShownAs::Percent;
    }
    if (has("hs") && !has("y")) {
        return has("d") && placeholders.find('m') < placeholders.find('h') ? ShownAs::Date : ShownAs::Clock;
    }
    return has("ydm") ? ShownAs::Date : ShownAs::Number;
}

std::optional<double> parseDouble(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    const bool valid = error == std::errc() && end == text.data() + text.size() && std::isfinite(value);
    return valid ? std::optional(value) : std::nullopt;
}

StoredValue shownValue(std::string_view stored, ShownAs format) {
    constexpr double lastDate = 2'958'465;
    stored = trimmed(stored);
    if (format == ShownAs::Number && std::ranges::all_of(stored, isDigit)) {
        return {std::string(stored), true};
    }
    const std::optional<double> value = parseDouble(stored);
    if (!value) {
        return {std::string(stored)};
    }
    if (format == ShownAs::Percent) {
        return {fmt::format("{:.15g}%", *value * 100)};
    }
    if (format != ShownAs::Number && *value >= 0 && *value <= lastDate) {
        const bool isClock = format == ShownAs::Clock && *value < longestClock;
        return {isClock ? clockText(*value * secondsInADay) : dateText(*value)};
    }
    // A spreadsheet shows 15 digits; the rest, as in 0.30000000000000004, is noise.
    return {fmt::format("{:.15g}", *value), true};
}

std::string shownIsoDate(std::string_view stored) {
    // Spreadsheets know no time zones, and some writers add a Z all the same.
    stored.remove_suffix(stored.ends_with('Z') ? 1 : 0);
    const std::size_t split = stored.find('T');
    if (split == std::string_view::npos) {
        return std::string(stored);
    }
    const std::string_view time = stored.substr(split + 1);
    const bool isMidnight = time.find_first_not_of("0:.") == std::string_view::npos;
    return std::string(stored.substr(0, split)) + (isMidnight ? "" : ' ' + std::string(time));
}

std::string unitOfCode(std::string_view code) {
    std::string shown;
    for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
        if (code[at] == '"' || code[at] == '[') {
            const std::size_t end = std::min(code.find(code[at] == '"' ? '"' : ']', at + 1), code.size());
            const std::string_view inner = code.substr(at + 1, end - at - 1);
            // "[$€-407]" is a currency and its locale.
            const std::string_view currency =
                inner.starts_with('$') ? inner.substr(1, inner.find('-') - 1) : "";
            shown += code[at] == '"' ? inner : currency;
            at = end;
        } else if (code[at] == '\\' || code[at] == '_' || code[at] == '*') {
            shown += code[at] == '\\' ? code.substr(at + 1, 1) : "";
            // The letter after the sign may take several bytes.
            for (++at; at + 1 < code.size() && code[at - 1] != '\\' && (code[at + 1] & 0xC0) == 0x80;) {
                ++at;
            }
        } else if (code[at] == '$' || (code[at] & 0x80) != 0) {
            shown += code[at];
        }
    }
    return std::string(trimmed(shown));
}

StoredValue withShownUnit(StoredValue value, std::string_view unit) {
    // After a number, "m" is as often minutes as metres.
    if (value.isNumber && !unit.empty() && unit != "m" && (isUnitOfMeasure(unit) || timeUnitNamed(unit))) {
        value.text.append(" ").append(unit);
    }
    return value;
}

std::string clockText(double seconds) {
    const long long thousandths = std::llround(std::min(std::abs(seconds), 1e12) * 1000);
    const long long whole = thousandths / 1000;
    return fmt::format("{}{}:{:02}:{:02}{}", seconds < 0 ? "-" : "", whole / 3600, whole / 60 % 60,
                       whole % 60, thousandths % 1000 != 0 ? fmt::format(".{:03}", thousandths % 1000) : "");
}

} // namespace cdads
