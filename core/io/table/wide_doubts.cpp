#include "core/io/table/wide_doubts.h"

#include "core/io/table/duration_evidence.h"
#include "core/io/table/fact_roles.h"

#include <algorithm>
#include <utility>

namespace cdads {
namespace {

void refuseListOfOtherThings(const Table& table) {
    const int names = table.firstColumn(Role::Job).value_or(0);
    if (!table.givenColumns[names] && listsOtherThanJobs(table.titles[names])) {
        throw TableError("this is not a table of jobs: it is a list by " + table.describeColumn(names),
                         Remedy::Roles);
    }
}

/// The first stage may state the unit for all. A later one states it because it differs, as in "Cure (h)".
void askAboutMissingUnits(Table& table, const std::vector<int>& rows) {
    std::vector<int> bare = table.columnsWith(Role::Duration);
    const auto stated =
        std::ranges::find_if(bare, [&](int column) { return table.titles[column].unit.has_value(); });
    if (stated == bare.end() || stated == bare.begin() || table.isOwnPlan() || table.hasOpenQuestions() ||
        table.hasUnitLine || !table.options.timeUnit.empty() || table.firstColumn(Role::Unit)) {
        return;
    }
    const int sample = *stated;
    std::erase_if(bare, [&](int column) {
        return table.titles[column].unit || ColumnProfile(table, column, rows).withTimeUnit > 0;
    });
    if (bare.empty()) {
        return;
    }
    const TimeUnit own = table.titles[sample].unit.value_or(TimeUnit::Minutes);
    const bool areFiner = own == TimeUnit::Hours && ColumnProfile(table, bare.front(), rows).median >
                                                        2 * ColumnProfile(table, sample, rows).median;
    std::vector<TimeUnit> units{areFiner ? TimeUnit::Minutes : own};
    for (const TimeUnit unit : {TimeUnit::Minutes, TimeUnit::Hours, TimeUnit::Seconds}) {
        units.insert(units.end(), unit != units.front() ? 1 : 0, unit);
    }
    std::vector<TableAnswer> answers;
    std::ranges::transform(units, std::back_inserter(answers), [](TimeUnit unit) {
        return TableAnswer{std::string(symbolOf(unit)), {{"--time-unit", std::string(symbolOf(unit))}}};
    });
    table.ask("What is the unit of " + table.describeColumn(bare.front()) + "? Only " +
                  table.describeColumn(sample) + " states one.",
              bare, std::move(answers));
}

std::vector<TableAnswer> answersAboutStage(const Table& table, int column, Confidence confidence,
                                           bool isOnlyStage) {
    std::vector answers{table.answerWith("no stage; keep it as a field", {column}, "field"),
                        table.answerWith("a stage", {column}, "duration")};
    if (confidence == Confidence::RatherSo || isOnlyStage) {
        std::ranges::reverse(answers);
    }
    if (column == 0 && !table.firstColumn(Role::Job) &&
        ColumnProfile(table, column, table.rowsWith(Role::Job)).isNumbering) {
        answers.insert(answers.begin(), table.answerWith("no; it names the jobs", {column}, "job"));
    }
    if (const Title& title = table.titles[column];
        title.has(term::delivery | term::release) && !isOnlyStage) {
        const bool isDue = title.has(term::delivery);
        answers.push_back(
            table.answerWith(isDue ? "no; it has the due dates" : "no; it has the release dates", {column},
                             isDue ? "due" : "release"));
    }
    return answers;
}

} // namespace

void weighStages(Table& table) {
    refuseListOfOtherThings(table);
    const std::vector<int> rows = table.rowsWith(Role::Job);
    std::vector<int> columns;
    std::vector<DurationEvidence> evidence;
    const auto isDetected = [&](int column) {
        return !table.givenColumns[column] && table.columns[column] == Role::Duration &&
               !(table.isOwnPlan() && table.isKnownStage[column]);
    };
    // Long codes leave first, since they would distort what is typical.
    for (bool hasChanged = true; std::exchange(hasChanged, false);) {
        columns = table.timeColumns();
        evidence = comparedEvidence(table, columns, rows);
        for (std::size_t index = 0; index < columns.size(); ++index) {
            if (isDetected(columns[index]) && evidence[index].confidence() == Confidence::SurelyNot) {
                table.columns[columns[index]] = Role::Field;
                hasChanged = true;
            }
        }
    }
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const int column = columns[index];
        // A column without a title is an error of its own.
        if (!isDetected(column) || evidence[index].confidence() == Confidence::Surely ||
            table.titles[column].text.empty()) {
            continue;
        }
        std::vector<TableAnswer> answers =
            answersAboutStage(table, column, evidence[index].confidence(), columns.size() == 1);
        table.ask("Is " + table.describeColumn(column) + " a stage? It is in doubt because " +
                      evidence[index].reason() + '.',
                  {column}, std::move(answers));
    }
    askAboutMissingUnits(table, rows);
}

} // namespace cdads
