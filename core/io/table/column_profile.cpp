#include "core/io/table/column_profile.h"

#include "core/io/base/languages.h"
#include "core/io/base/numbers.h"
#include "core/io/sheet/measures.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace cdads {
namespace {

/// Names such as "Set 1" and codes such as "10-20-30" also parse as dates.
bool isPlausibleDate(const std::optional<WrittenDate>& date, std::string_view text) {
    if (!date ||
        (date->year == 0 && !isDigit(text.front()) && !date->secondOfDay && !text.starts_with("KW"))) {
        return false;
    }
    const bool isNear = date->year == 0 || (date->year >= 2'015 && date->year < 2'070);
    return isNear &&
           (date->isWeek ||
            (std::min(date->first, date->second) >= 1 && std::max(date->first, date->second) <= 31 &&
             (date->isOrderOpen ? std::min(date->first, date->second) : date->second) <= 12));
}

bool isWholeValue(double value) {
    return std::abs(value - std::round(value)) < 1e-9;
}

} // namespace

ColumnProfile::ColumnProfile(const Table& table, int column, std::span<const int> rows) {
    constexpr std::size_t mostRows = 400;
    std::vector<double> values;
    std::set<std::string_view> texts;
    bool hasCopies = false;
    for (const int row : rows.first(std::min(rows.size(), mostRows))) {
        const std::string_view text = table.grid.text(row, column);
        if (table.grid.isWords(row, column)) {
            addWords(text);
        } else if (table.grid.isAmount(row, column)) {
            values.push_back(table.roughValue(row, column).value_or(0));
            addAmount(text, values.back());
            hasCopies = hasCopies || table.grid.isMergedCopy(row, column);
        } else {
            continue;
        }
        texts.insert(text);
    }
    distinct = static_cast<int>(texts.size());
    summarise(std::move(values),
              hasCopies || amounts < std::ssize(rows.first(std::min(rows.size(), mostRows))));
}

void ColumnProfile::addWords(std::string_view text) {
    ++words;
    if (isCellError(text)) {
        ++errors;
    } else if (std::ranges::none_of(text, isDigit) || text.find('/') < text.find_first_of("0123456789")) {
        constexpr std::size_t longestUnit = 20;
        // Many codes of two letters are a unit in some language.
        const bool isUnit = text.size() <= longestUnit && text.find(' ') == std::string_view::npos &&
                            ((text.size() > 2 ? timeUnitNamed(text) : parseTimeUnit(text)) ||
                             Title(text).basis != Basis::Task);
        timeUnits += isUnit ? 1 : 0;
    } else if (isMeasurement(text)) {
        ++measurements;
    } else if (const bool mayBeDate = std::ranges::count_if(text, isDigit) > 2 || isDigit(text.front()) ||
                                      text.starts_with("KW");
               mayBeDate && isPlausibleDate(parseDate(text), text)) {
        ++dates;
        datesWithTime += text.find(':') != std::string_view::npos ? 1 : 0;
    }
}

void ColumnProfile::addAmount(std::string_view text, double value) {
    const Amount amount = *parseAmount(text);
    const bool isDigits = std::ranges::all_of(text, isDigit);
    const auto digits = static_cast<int>(text.size());
    sameDigits = isDigits && (amounts == 0 || sameDigits == digits) ? digits : 0;
    ++amounts;
    const bool hasLoneM =
        amount.milliseconds && text.find_first_not_of("0123456789.m") == std::string_view::npos;
    withLoneM += hasLoneM ? 1 : 0;
    withTimeUnit += amount.unit || !amount.size.empty() || (amount.isClock && !hasLoneM) ? 1 : 0;
    clocks += amount.isClock ? 1 : 0;
    negatives += value < 0 ? 1 : 0;
    divisor = isWholeValue(value) && std::abs(value) < 1e15
                  ? std::gcd(divisor, std::int64_t{std::llround(value)})
                  : 1;
    dates += isDigits && digits == 8 && isPlausibleDate(parseTerseDate(text), text) ? 1 : 0;
    if (!amount.isClock && !isWholeValue(value)) {
        ++fractions;
        priceLike += isWholeValue(100 * value) && !isWholeValue(4 * value) ? 1 : 0;
    }
}

void ColumnProfile::summarise(std::vector<double> values, bool hasGapsOrCopies) {
    std::ranges::sort(values);
    isConstant = !hasGapsOrCopies && values.size() > 1 && values.front() == values.back();
    const double step = values.size() > 1 ? values[1] - values[0] : 0;
    isNumbering =
        values.size() > 1 && (step == 1 || step == 10) && (values.front() == step || values.front() == 0) &&
        std::ranges::adjacent_find(values, [&](double one, double next) { return next - one != step; }) ==
            values.end();
    std::erase(values, 0);
    if (!values.empty()) {
        least = values.front();
        median = values[values.size() / 2];
        most = values.back();
    }
}

} // namespace cdads
