#include "core/io/base/numbers.h"
#include "core/io/table/duration_evidence.h"
#include "core/io/table/fact_roles.h"
#include "core/io/table/placeholders.h"
#include "core/io/table/shapes.h"
#include "core/io/table/wide_machines.h"

#include <algorithm>
#include <set>
#include <utility>

namespace cdads {
namespace {

/// Gives each column of a wide table its role, from its title and from what it holds.
class WideColumns {
public:
    explicit WideColumns(Table& table) : table_(table) {
        for (int column = 0; column < table.grid.columns(); ++column) {
            amounts_.push_back(table.count(column, Content::Amount));
            words_.push_back(table.count(column, Content::Words));
        }
    }

    void assign() {
        markCountedStages();
        if (table_.isOwnPlan()) {
            takeExportedTitlesAsNames();
        }
        const std::optional<int> names = chooseNames();
        for (int column = 0; column < count(); ++column) {
            const Role found = column == names ? Role::Job : roleByContent(column, names);
            const Role role = table_.givenColumns[column].value_or(found);
            table_.columns[column] = role == Role::Stage ? Role::Duration : role;
        }
        if (names) {
            addSecondNames(*names);
        }
        findMachineColumns(table_);
        pairStageParts(table_);
    }

private:
    void markCountedStages() {
        for (int column = 0; column < count(); ++column) {
            table_.isKnownStage[column] = table_.isKnownStage[column] || table_.statedProcessors(column);
        }
    }

    /// An exported plan has the times of whole tasks, even if a stage is called "Saw min/pc".
    void takeExportedTitlesAsNames() {
        const auto mayBeQuantity = [&](int column) {
            return !table_.isKnownStage[column] && amounts_[column] > 0 && column > 0 &&
                   !table_.machineColumns.contains(column) && table_.givenColumns[column] != Role::Wait &&
                   table_.givenColumns[column] != Role::Family && !title(column).isDueDate() &&
                   !title(column).isReleaseDate() && !title(column).isTardinessWeight() &&
                   table_.grid.text(table_.valueRows.front(), column) != fieldMarker;
        };
        for (int column = 0; column < count(); ++column) {
            if (mayBeQuantity(column)) {
                return;
            }
        }
        for (Title& own : table_.titles) {
            if (std::exchange(own.basis, Basis::Task) != Basis::Task && own.withoutUnit == own.text) {
                own.unit.reset();
            }
        }
    }

    /// An order and its item together name a job, where the order alone does not.
    void addSecondNames(int names) {
        if (table_.givenColumns[names] || isUnique(names)) {
            return;
        }
        for (int column = 0; column < count(); ++column) {
            if (table_.columns[column] != Role::Field || table_.givenColumns[column] ||
                !title(column).namesJobs()) {
                continue;
            }
            std::set<std::pair<std::string_view, std::string_view>> pairs;
            for (const int row : table_.valueRows) {
                pairs.emplace(table_.grid.text(row, names), table_.grid.text(row, column));
            }
            if (pairs.size() == table_.valueRows.size() && !table_.isOwnPlan()) {
                table_.columns[column] = Role::Job;
                return;
            }
        }
    }

    int count() const { return table_.grid.columns(); }
    const Title& title(int column) const { return table_.titles[column]; }
    bool isText(int column) const { return words_[column] > 0 && amounts_[column] == 0; }

    bool isUnique(int column) const {
        return table_.countDistinct(column) == amounts_[column] + words_[column];
    }

    /// Whether the titles after it go M1, M2, and its own does not.
    bool standsBeforeSeries(int column) const {
        return column + 2 < count() && title(column + 1).continuesSeriesOf(title(column + 2)) &&
               !title(column).isNumbered();
    }

    /// Order numbers are all of one length, and longer than any duration beside them.
    bool holdsLongNumbers(int column) const {
        const auto digitsAt = [&](int row, int at) {
            const std::string_view text = table_.grid.text(row, at);
            return table_.grid.isAmount(row, at) ? std::min(text.find_first_not_of("0123456789"), text.size())
                                                 : 0;
        };
        const std::size_t length = digitsAt(table_.valueRows.front(), column);
        return length >= 5 && std::ranges::all_of(table_.valueRows, [&](int row) {
                   return !table_.grid.isAmount(row, column) ||
                          (digitsAt(row, column) == length && digitsAt(row, column + 1) + 2 < length);
               });
    }

    /// Numbers without a known title. A few that count up may well be durations.
    bool identifiesRows(int column) const {
        if (column + 1 == count() || amounts_[column] == 0 || title(column).isNumbered() ||
            !isUnique(column)) {
            return false;
        }
        const bool hasHeader = table_.header.size() > 0;
        if ((hasHeader && title(column).text.empty()) || holdsLongNumbers(column) ||
            (column + 2 < count() && isText(column + 1))) {
            return true;
        }
        const bool isIndexSymbol = title(column).text == "j" || title(column).text == "i";
        const bool precedesTimes = !title(column).speaksOfTime() && title(column + 1).speaksOfTime() &&
                                   table_.titles.back().speaksOfTime();
        const int enough =
            isIndexSymbol || precedesTimes || standsBeforeSeries(column) ? 2 : (hasHeader ? 5 : 4);
        return amounts_[column] >= enough && countsUp(table_.grid, column, table_.body());
    }

    int meritAsNames(int column) const {
        if (table_.givenColumns[column] || amounts_[column] + words_[column] == 0) {
            return table_.givenColumns[column] == Role::Job ? 100 : 0;
        }
        if (table_.isOwnPlan()) {
            return column == 0 ? 50 : 0;
        }
        const Title& own = title(column);
        return own.namesJobs() || (column == 0 && own.isCorner()) ? meritOfTitledNames(column)
                                                                  : meritOfUntitledNames(column);
    }

    int meritOfTitledNames(int column) const {
        const Title& own = title(column);
        return 6 + (isUnique(column) && own.has(term::job) && !isRowNumber(column) ? 1 : 0) +
               (words_[column] > amounts_[column] && isUnique(column) ? 4 : 0) - (own.namesJobs() ? 0 : 4);
    }

    int meritOfUntitledNames(int column) const {
        const Title& own = title(column);
        const bool isWords = words_[column] > amounts_[column];
        const bool leads = column == 0 || (column < 3 && (isText(column) || title(column - 1).isCorner()));
        const ColumnProfile profile(table_, column, table_.valueRows);
        if (profile.isMostly(profile.dates + profile.measurements + profile.errors) && isWords) {
            return 0;
        }
        if (isWords && leads && !own.means(~term::filler) && !own.isDueDate()) {
            return isUnique(column) ? 5 : 3;
        }
        if (column != 0 || !isUnique(column)) {
            return 0;
        }
        // Jobs may go by their customers, their runs, or a code.
        if (isWords && !own.has(term::priority) &&
            (own.means(term::other) || (isText(column) && !own.isDueDate()))) {
            return 2;
        }
        if (own.has(term::number) && !own.isNumbered() && count() > 1) {
            return isRowNumber(column) ? 1 : 4;
        }
        return !own.isDueDate() && !own.isReleaseDate() && identifiesRows(column) ? 1 : 0;
    }

    std::optional<int> chooseNames() const {
        std::optional<int> best;
        int bestMerit = 0;
        for (int column = 0; column < count(); ++column) {
            if (const int merit = meritAsNames(column); merit > bestMerit) {
                best = column;
                bestMerit = merit;
            }
        }
        return best;
    }

    bool isRowNumber(int column) const {
        const ColumnProfile profile(table_, column, table_.valueRows);
        return profile.isNumbering && countsUp(table_.grid, column, table_.body());
    }

    /// Words where durations belong must become an error, and no field that is passed over.
    bool holdsBrokenDurations(int column, const ColumnProfile& profile) const {
        const auto isUnreadTime = [&](int row) {
            const std::string_view text = table_.grid.text(row, column);
            const Title cell(text);
            return text.empty() || (isDigit(text.front()) && cell.words.size() > 1 &&
                                    std::ranges::all_of(cell.words, [](const std::string& word) {
                                        return word == "m" || parseTimeUnit(word);
                                    }));
        };
        const bool isTitledAsTime = title(column).unit && title(column).speaksOfTime() && profile.dates == 0;
        return ownEvidence(table_, column, profile).confidence() != Confidence::SurelyNot &&
               (profile.isMostly(profile.errors) || table_.isKnownStage[column] || isTitledAsTime ||
                std::ranges::all_of(table_.valueRows, isUnreadTime));
    }

    Role roleByContent(int column, std::optional<int> names) const {
        const Title& own = title(column);
        if (table_.isOwnPlan() && table_.grid.text(table_.valueRows.front(), column) == fieldMarker) {
            return Role::Field;
        }
        if (table_.isOwnPlan() && table_.isKnownStage[column]) {
            return timeRoleOf(own);
        }
        const ColumnProfile profile(table_, column, table_.valueRows);
        if (const std::optional<Role> fact = factRoleOf(table_, column, profile)) {
            return *fact;
        }
        if (isText(column)) {
            return holdsBrokenDurations(column, profile) ? Role::Duration : Role::Field;
        }
        const bool isSize =
            own.has(term::size | term::processors) && !own.speaksOfTime() && own.measure.empty() &&
            (own.unknown.empty() || std::ranges::count(table_.titles, own.unknown, &Title::unknown) > 1);
        const bool isFact =
            (!isSize && ownEvidence(table_, column, profile).confidence() == Confidence::SurelyNot) ||
            (column < names && (meritAsNames(column) > 0 || identifiesRows(column)));
        if (amounts_[column] + words_[column] == 0 &&
            (isFact || own.text.empty() || column < names || own.isCorner())) {
            return Role::Ignored;
        }
        if (isFact) {
            return (own.text.empty() || own.meansOnly(term::number)) && isRowNumber(column) ? Role::Ignored
                                                                                            : Role::Field;
        }
        return isSize ? Role::Size : timeRoleOf(own);
    }

    Table& table_;
    std::vector<int> amounts_;
    std::vector<int> words_;
};

void assignExactColumns(Table& table) {
    for (int column = 0; column < table.grid.columns(); ++column) {
        Role role = table.titles[column].isReleaseDate() ? Role::Release : Role::Due;
        role = table.titles[column].isTardinessWeight() ? Role::Weight : role;
        if (column == 0 || table.grid.isAmount(table.valueRows.front(), column)) {
            role = column == 0 ? Role::Job : Role::Duration;
        }
        role = table.grid.text(table.valueRows.front(), column) == fieldMarker ? Role::Field : role;
        table.columns[column] = table.givenColumns[column].value_or(role);
    }
}

} // namespace

void assignWideColumns(Table& table, bool exact) {
    if (exact) {
        assignExactColumns(table);
    } else {
        WideColumns(table).assign();
    }
}

} // namespace cdads
