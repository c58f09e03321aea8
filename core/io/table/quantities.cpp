#include "core/io/table/quantities.h"

#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/io/table/column_profile.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

std::string describeColumns(const Table& table, const std::vector<int>& columns) {
    return listOfFew(
        columns, [&](int column) { return table.describeColumn(column); }, 4);
}

std::vector<int> columnsThatNeedAQuantity(const Table& table) {
    std::vector<int> columns = table.timeColumns();
    std::erase_if(columns, [&](int column) {
        const Role role = table.columns[column];
        return role != Role::PerPiece && role != Role::Rate &&
               (role != Role::Setup || table.titles[column].basis == Basis::Task);
    });
    return columns;
}

bool hasUnitsPerPiece(const Table& table) {
    return std::ranges::any_of(table.columnsWith(Role::Unit), [&](int column) {
        return std::ranges::any_of(table.valueRows, [&](int row) {
            return table.grid.text(row, column).find('/') != std::string_view::npos;
        });
    });
}

/// Columns that no title calls a quantity, but whose values could be one.
std::vector<int> possibleQuantities(const Table& table, const std::vector<int>& needing) {
    std::vector<int> byUnit;
    std::vector<int> byValues;
    const std::vector<int> rows = table.rowsWith(Role::Job);
    for (int column = 0; column < table.grid.columns(); ++column) {
        const Title& title = table.titles[column];
        const ColumnProfile profile(table, column, rows);
        const bool isFree =
            table.columns[column] == Role::Field ||
            (table.columns[column] == Role::Duration && !title.speaksOfTime() && profile.withTimeUnit == 0);
        if (!isFree || table.givenColumns[column] || table.isKnownStage[column] || title.has(term::money) ||
            !profile.isMostly(profile.amounts + profile.measurements)) {
            continue;
        }
        // "Length (m)" is the quantity for "min/m" and for "m/h".
        const auto countsItsUnit = [&](int time) {
            const Title& own = table.titles[time];
            return !title.measure.empty() && (own.measure == title.measure ||
                                              own.text.find('/' + title.measure + ')') != std::string::npos);
        };
        if (std::ranges::any_of(needing, countsItsUnit)) {
            byUnit.push_back(column);
        } else if (profile.isWholeNumbers() && title.measure.empty() &&
                   !title.has(term::number | term::priority | term::weight) && !title.means(term::other) &&
                   profile.sameDigits < 6 && !profile.isNumbering) {
            byValues.push_back(column);
        }
    }
    return byUnit.empty() ? byValues : byUnit;
}

void askWhichQuantity(Table& table, const std::vector<int>& candidates) {
    std::vector<TableAnswer> answers;
    answers.reserve(candidates.size());
    for (const int column : candidates) {
        answers.push_back(table.answerWith(table.describeColumn(column), {column}, "quantity"));
    }
    table.ask("Which of " + describeColumns(table, candidates) + " has the quantities?", candidates,
              std::move(answers));
}

void settleMissingQuantity(Table& table, const std::vector<int>& needing) {
    std::vector<int> rates = table.columnsWith(Role::Rate);
    // A machine's speed may stand beside the durations.
    const bool areSpeeds =
        std::ranges::none_of(rates, [&](int column) { return table.givenColumns[column].has_value(); });
    if (!rates.empty() && areSpeeds && table.firstColumn(Role::Duration)) {
        table.ask(describeColumns(table, rates) + " gives a rate, but no column has quantities. What is it?",
                  rates, {table.answerWith("a field", rates, "field")});
        return;
    }
    const std::optional<int> names = table.firstColumn(Role::Job);
    if (!rates.empty() || !names || !table.titles[*names].has(term::job | term::name)) {
        const int column = rates.empty() ? needing.front() : rates.front();
        throw table.fault(
            table.header.begin, column,
            fmt::format("this is not a table of jobs: {} gives {}, but no column has the quantities to make",
                        table.describeColumn(column), rates.empty() ? "times per piece" : "a rate"),
            Remedy::Roles);
    }
    table.ask("The times in " + describeColumns(table, needing) +
                  " are per piece, but no column has quantities. Is each job one piece?",
              needing, {table.answerWith("yes; take the times as they stand", needing, "duration")});
}

/// A unit such as "(x/y)" in unknown words may be a time per piece, a rate, or neither.
void askAboutUnknownRatios(Table& table) {
    for (const int column : table.columnsWith(Role::Duration)) {
        const Title& title = table.titles[column];
        const std::size_t brackets = title.text.find_last_of("([");
        if (table.givenColumns[column] || table.isKnownStage[column] || title.unit ||
            brackets == std::string::npos || title.text.find('/', brackets) == std::string::npos ||
            title.text.size() > brackets + 12) {
            continue;
        }
        std::vector answers{table.answerWith("the time of the whole task", {column}, "duration"),
                            table.answerWith("a time per piece", {column}, "per-piece"),
                            table.answerWith("a rate", {column}, "rate"),
                            table.answerWith("no time; keep it as a field", {column}, "field")};
        if (table.firstColumn(Role::Quantity)) {
            std::swap(answers[0], answers[title.measure.empty() ? 1 : 2]);
        }
        table.ask("The unit of " + table.describeColumn(column) + " is unknown. What does it give?", {column},
                  std::move(answers));
    }
}

double medianSeconds(const Table& table, int column) {
    const TimeUnit unit = table.titles[column].unit.value_or(TimeUnit::Minutes);
    return ColumnProfile(table, column, table.valueRows).median *
           static_cast<double>(unit == TimeUnit::Days ? secondsPerDay : secondsIn(unit));
}

/// A lot of many pieces seldom runs for less time than half its setup.
bool isShortBesideSetup(const Table& table, int column, int quantity) {
    const std::optional<int> setup = table.firstColumn(Role::Setup);
    return setup && table.columnsWith(Role::Duration).size() == 1 && !table.firstColumn(Role::Unit) &&
           table.titles[column].unit.has_value() == table.titles[*setup].unit.has_value() &&
           2 * medianSeconds(table, column) < medianSeconds(table, *setup) &&
           ColumnProfile(table, quantity, table.valueRows).median >= 5;
}

/// A number beside a setup that nothing calls a time, such as a "standard", may count anything per piece.
bool isUnknownBesideSetup(const Table& table, int column) {
    return table.firstColumn(Role::Stage) && table.firstColumn(Role::Setup) &&
           !table.firstColumn(Role::Unit) && !table.titles[column].speaksOfTime() &&
           !table.titles[column].has(term::stage);
}

bool namesCycleTime(const Title& title) {
    const auto beginsSo = [&](std::string_view stem) {
        return std::ranges::any_of(title.words,
                                   [&](const std::string& word) { return word.starts_with(stem); });
    };
    return title.hasWord("ciclo unit birim tj te ct smv sam") || title.letters == "ct" ||
           std::ranges::any_of(splitAt("cycl zyklus takt unitari unitai サイクル", ' '), beginsSo);
}

void offerTheQuantity(Table& table, int quantity) {
    const std::vector<int> times = table.columnsWith(Role::Duration);
    if (times.empty() || table.isOwnPlan()) {
        return;
    }
    TableAnswer plain = table.answerWith("they are the times of whole jobs", times, "duration");
    TableAnswer perPiece = table.answerWith("they are times per piece; multiply them", times, "per-piece");
    const bool mayBePerPiece = std::ranges::any_of(times, [&](int column) {
        return !table.givenColumns[column] &&
               (table.isHeadedPerPiece || namesCycleTime(table.titles[column]) ||
                isShortBesideSetup(table, column, quantity) || isUnknownBesideSetup(table, column));
    });
    table
        .ask("Should the quantities in " + table.describeColumn(quantity) + " multiply the durations?",
             {quantity}, mayBePerPiece ? std::vector{perPiece, plain} : std::vector{plain, perPiece})
        .isOffer = !mayBePerPiece;
}

/// A base quantity says that the run times are for so many pieces. Of a task's several times, one may be a
/// setup.
void applyBaseQuantity(Table& table) {
    const std::optional<int> base = table.firstColumn(Role::BaseQuantity);
    std::vector<int> times = table.columnsWith(Role::Duration);
    std::erase_if(times, [&](int column) { return table.givenColumns[column].has_value(); });
    if (!base || times.empty()) {
        return;
    }
    if (times.size() == 1 && table.firstColumn(Role::Stage)) {
        table.columns[times.front()] = Role::PerPiece;
        return;
    }
    std::vector answers{table.answerWith("all of them", times, "per-piece"),
                        table.answerWith("none", times, "duration")};
    if (table.firstColumn(Role::Stage) && !table.firstColumn(Role::Setup)) {
        TableAnswer afterSetup = table.answerWith("all but the first, which is a setup",
                                                  {times.begin() + 1, times.end()}, "per-piece");
        afterSetup.flags.push_back({"--roles", table.flagName(times.front()) + "=setup"});
        answers.insert(answers.begin(), std::move(afterSetup));
    }
    table.ask("Which of " + describeColumns(table, times) + " are times for the base quantity in " +
                  table.describeColumn(*base) + '?',
              times, std::move(answers));
}

} // namespace

void settleQuantity(Table& table) {
    if (table.firstColumn(Role::Quantity)) {
        applyBaseQuantity(table);
    } else if (std::ranges::count(table.givenColumns, Role::BaseQuantity) == 0) {
        std::ranges::replace(table.columns, Role::BaseQuantity, Role::Field);
    }
    askAboutUnknownRatios(table);
    const std::vector<int> needing = columnsThatNeedAQuantity(table);
    const bool isNeeded = !needing.empty() || hasUnitsPerPiece(table);
    std::vector<int> quantities = table.columnsWith(Role::Quantity);
    // "Qty" goes before "Scrap qty".
    std::stable_partition(quantities.begin(), quantities.end(), [&](int column) {
        return table.titles[column].unknown.empty() || table.titles[column].unknown == "ordered";
    });
    if (const auto given = std::ranges::find(table.givenColumns, Role::Quantity);
        given != table.givenColumns.end()) {
        quantities = {static_cast<int>(given - table.givenColumns.begin())};
    } else if (quantities.empty() && isNeeded) {
        quantities = possibleQuantities(table, needing);
    }
    std::ranges::replace(table.columns, Role::Quantity, Role::Field);
    if (quantities.empty()) {
        if (!needing.empty()) {
            settleMissingQuantity(table, needing);
        }
        return;
    }
    table.columns[quantities.front()] = Role::Quantity;
    if (isNeeded && quantities.size() > 1) {
        askWhichQuantity(table, quantities);
    } else if (!isNeeded && !table.firstColumn(Role::BaseQuantity)) {
        offerTheQuantity(table, quantities.front());
    }
}

} // namespace cdads
