#pragma once

#include "core/io/table/table.h"

namespace cdads {

/// What a column's values look like, whatever its title says. It rests on the first few hundred rows.
struct ColumnProfile {
    ColumnProfile(const Table& table, int column, std::span<const int> rows);

    int amounts = 0;
    int words = 0;
    int distinct = 0;

    // Kinds of words. Dates may also be amounts, such as 20260601.
    int dates = 0;
    int datesWithTime = 0;
    int measurements = 0;
    int errors = 0;
    int timeUnits = 0;

    // Kinds of amounts.
    int withTimeUnit = 0;
    int clocks = 0;
    /// Such as "45m", which may also be metres.
    int withLoneM = 0;
    int fractions = 0;
    /// Such as 129.90 or 4.99, but not 1.5 or 0.25.
    int priceLike = 0;
    int negatives = 0;

    /// Of the amounts other than 0.
    double least = 0;
    double median = 0;
    double most = 0;
    /// The digits of each amount, if all are whole and have the same number of them; else 0.
    int sameDigits = 0;
    /// The greatest common divisor of the amounts; 1 if any has a fraction.
    std::int64_t divisor = 0;
    /// All amounts were typed, and are equal.
    bool isConstant = false;
    /// Each of the numbers 1 to n once, or 10, 20, 30.
    bool isNumbering = false;

    bool isRound() const { return divisor % 10 == 0; }
    int filled() const { return amounts + words; }
    bool isText() const { return words > 0 && amounts == 0; }
    bool isWholeNumbers() const {
        return amounts > 0 && words == 0 && fractions == 0 && clocks == 0 && withTimeUnit == 0;
    }
    /// Whether more than half of the filled cells are of a kind.
    bool isMostly(int count) const { return 2 * count > filled(); }

private:
    void addWords(std::string_view text);
    void addAmount(std::string_view text, double value);
    void summarise(std::vector<double> values, bool hasGapsOrCopies);
};

} // namespace cdads
