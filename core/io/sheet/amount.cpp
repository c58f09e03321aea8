#include "core/io/sheet/amount.h"

#include "core/io/base/languages.h"
#include "core/io/base/numbers.h"
#include "core/io/sheet/stored_value.h"

#include <algorithm>
#include <cmath>

namespace cdads {
namespace {

std::size_t takeDigitRun(std::string_view& text) {
    const std::size_t count = std::ranges::find_if_not(text, isDigit) - text.begin();
    text.remove_prefix(count);
    return count;
}

bool takeAnyOf(std::string_view& text, std::initializer_list<std::string_view> choices) {
    const auto* found = std::ranges::find_if(choices, [&](auto choice) { return text.starts_with(choice); });
    text.remove_prefix(found != choices.end() ? found->size() : 0);
    return found != choices.end();
}

bool takeSpace(std::string_view& text) {
    return takeAnyOf(text, {" ", "\u00A0", "\u202F", "\u2009"});
}

void takeSpaces(std::string_view& text) {
    while (takeSpace(text)) {
    }
}

/// Takes every "<separator>ddd" from the front, and counts them.
template <typename TakeSeparator>
int takeThousands(std::string_view& text, TakeSeparator takeSeparator) {
    int groups = 0;
    for (std::string_view rest = text; takeSeparator(rest) && takeDigitRun(rest) == 3; text = rest) {
        ++groups;
    }
    return groups;
}

/// After the hours: ":30", ":30:15" or ":30:15.5".
bool takeClockRest(std::string_view& text) {
    const auto takeSixtieths = [&] {
        return takeAnyOf(text, {":"}) && !text.empty() && text.front() <= '5' && takeDigitRun(text) == 2;
    };
    if (!takeSixtieths()) {
        return false;
    }
    return !text.starts_with(':') ||
           (takeSixtieths() && (!takeAnyOf(text, {".", ","}) || takeDigitRun(text) > 0));
}

char leadingMark(std::string_view text) {
    return text.starts_with('.') || text.starts_with(',') ? text.front() : '\0';
}

/// What follows the first digits of a number.
bool takeNumberRest(std::string_view& text, bool mayGroup, Amount& amount) {
    const auto takeBlankSeparator = [](std::string_view& rest) {
        return takeSpace(rest) || takeAnyOf(rest, {"'", "\u2019"});
    };
    const bool hasBlankGroups = mayGroup && takeThousands(text, takeBlankSeparator) > 0;
    const char first = leadingMark(text);
    if (mayGroup && !hasBlankGroups && first != 0) {
        const int groups = takeThousands(text, [first](std::string_view& rest) {
            return takeAnyOf(rest, {{&first, 1}});
        });
        amount.mark = groups > 0 ? first : '\0';
        amount.impliedMark = groups > 1 ? static_cast<char>('.' + ',' - first) : '\0';
    }
    if (const char mark = leadingMark(text); mark != 0) {
        if (mark == amount.mark) {
            return false;
        }
        amount.mark = amount.impliedMark = mark;
        text.remove_prefix(1);
        takeDigitRun(text);
    }
    if (std::string_view rest = text;
        takeAnyOf(rest, {"e+", "e-", "e", "E+", "E-", "E"}) && takeDigitRun(rest) > 0) {
        amount.impliedMark = amount.isAmbiguous() ? amount.mark : amount.impliedMark;
        text = rest;
    }
    return true;
}

/// The unit and the size, which must be all that is left.
bool takeAmountEnding(std::string_view text, Amount& amount) {
    takeSpaces(text);
    if (const std::size_t times = std::min(text.find_first_of("xX*"), text.find("\u00D7"));
        times != std::string_view::npos) {
        amount.size = text.substr(times);
        takeAnyOf(amount.size, {"x", "X", "*", "\u00D7"});
        takeSpaces(amount.size);
        if (amount.size.empty() || !std::ranges::all_of(amount.size, isDigit)) {
            return false;
        }
        text = trimmed(text.substr(0, times));
    }
    amount.unit = text.empty() || std::ranges::any_of(text, isDigit) ? std::nullopt : timeUnitNamed(text);
    return text.empty() || amount.unit;
}

std::optional<TimeUnit> unitOfPart(std::string_view word, std::optional<TimeUnit> before) {
    if (word.empty()) {
        // As in "1h30".
        return before == TimeUnit::Hours ? std::optional(TimeUnit::Minutes) : std::nullopt;
    }
    return word == "m" || word == "M" ? TimeUnit::Minutes : timeUnitNamed(word);
}

/// Hours, minutes and seconds in this order, each with its unit. A lone "45 m" is a length.
std::optional<Amount> parseSpelledClock(std::string_view text) {
    constexpr std::size_t longest = 40;
    const bool isIso = text.starts_with("PT") || text.starts_with("P0DT");
    if (text.size() > longest || text.empty() || (!isIso && !isDigit(text.front()))) {
        return std::nullopt;
    }
    Amount amount{.isClock = true};
    const std::size_t times = std::min(text.find(" x"), text.find("\u00D7"));
    if (times != std::string_view::npos && !takeAmountEnding(text.substr(times), amount)) {
        return std::nullopt;
    }
    amount.number = text.substr(0, times);
    double seconds = 0;
    int parts = 0;
    std::optional<TimeUnit> last;
    for (std::string_view rest = amount.number.substr(isIso ? text.find('T') + 1 : 0); !rest.empty();
         ++parts) {
        const std::string_view number = rest.substr(0, rest.find_first_not_of("0123456789."));
        rest.remove_prefix(number.size());
        const std::string_view word = rest.substr(0, rest.find_first_of("0123456789"));
        rest.remove_prefix(word.size());
        const std::optional<double> count = parseDouble(number);
        const bool mayBeUnit = count && count < 1e10 && (number.size() == 2 || !word.empty()) &&
                               word.find_first_of("-/:,") == std::string_view::npos;
        const std::optional<TimeUnit> unit = mayBeUnit ? unitOfPart(trimmed(word), last) : std::nullopt;
        if (!unit || unit >= last.value_or(TimeUnit::Days)) {
            return std::nullopt;
        }
        seconds += *count * secondsIn(*unit);
        last = unit;
    }
    amount.milliseconds = std::llround(seconds * 1000);
    const bool isMinutes = amount.number.ends_with('m') && !amount.number.ends_with(" m");
    return parts > 1 || (parts == 1 && (isIso || isMinutes)) ? std::optional(amount) : std::nullopt;
}

} // namespace

std::string Amount::plainNumber(char decimalMark) const {
    const char point = impliedMark != 0 ? impliedMark : decimalMark;
    std::string plain(number.starts_with("\u2212") ? "-" : "");
    for (const char letter : number) {
        if (letter == point) {
            plain += '.';
        } else if (isDigit(letter) || std::string_view("-eE").find(letter) != std::string_view::npos) {
            plain += letter;
        }
    }
    return plain;
}

std::optional<Amount> parseAmount(std::string_view text) {
    if (!text.empty() && std::ranges::all_of(text, isDigit)) {
        return Amount{.number = text};
    }
    std::string_view rest = text;
    const bool hasSign = takeAnyOf(rest, {"-", "+", "\u2212"});
    const bool leadingZero = rest.starts_with('0');
    const std::size_t digits = takeDigitRun(rest);
    if (digits == 0 && (leadingMark(rest) == 0 || rest.size() < 2 || !isDigit(rest[1]))) {
        return parseSpelledClock(text);
    }
    Amount amount{.isClock = !hasSign && rest.starts_with(':')};
    if (amount.isClock ? !takeClockRest(rest)
                       : !takeNumberRest(rest, digits >= 1 && digits <= 3 && !leadingZero, amount)) {
        return std::nullopt;
    }
    amount.number = text.substr(0, text.size() - rest.size());
    return takeAmountEnding(rest, amount) ? std::optional(amount) : parseSpelledClock(text);
}

bool isDash(std::string_view text) {
    return text == "-" || text == "--" || text == "\u2013" || text == "\u2014";
}

} // namespace cdads
