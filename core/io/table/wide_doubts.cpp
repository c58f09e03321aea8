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
        std::vector answers{table.answerWith("no stage; keep it as a field", {column}, "field"),
                            table.answerWith("a stage", {column}, "duration")};
        if (evidence[index].confidence() == Confidence::RatherSo || columns.size() == 1) {
            std::ranges::reverse(answers);
        }
        table.ask("Is " + table.describeColumn(column) + " a stage? It is in doubt because " +
                      evidence[index].reason() + '.',
                  {column}, std::move(answers));
    }
}

} // namespace cdads
