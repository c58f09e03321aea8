#include "core/io/base/numbers.h"
#include "core/io/table/job_facts.h"
#include "core/io/table/placeholders.h"
#include "core/io/table/rule_columns.h"
#include "core/io/table/rule_times.h"
#include "core/io/table/shapes.h"
#include "core/io/table/wide_machines.h"
#include "core/model/validation.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

/// A row that is longer than its header has mostly been split in the wrong place.
void refuseUntitledStage(const Table& table, int column) {
    if (table.header.size() == 0 || !table.titles[column].text.empty() || table.givenColumns[column]) {
        return;
    }
    for (const int row : table.rowsWith(Role::Job)) {
        if (!table.grid.isBlank(row, column)) {
            throw table.fault(
                row, column,
                fmt::format("found {} in {}, which has no title; expected the name of a stage for "
                            "it, or else a separator too many before it",
                            inQuotes(table.grid.text(row, column)), table.grid.columnName(column)),
                Remedy::Roles);
        }
    }
}

/// Changeover times have the same names along the top and down the side.
void refuseSquareOfJobs(const Table& table, const InstanceData& data) {
    const auto isStage = [&](const JobData& job) {
        return std::ranges::any_of(
            data.stages, [&](const StageData& stage) { return equalsIgnoringCase(stage.name, job.name); });
    };
    if (data.jobs.size() > 1 && data.jobs.size() <= data.stages.size() + 1 &&
        !data.jobs.front().name.empty() && !table.isOwnPlan() &&
        table.grid.isWords(table.header.begin, table.grid.columns() - 1) &&
        std::ranges::count_if(data.jobs, isStage) >= std::max<std::ptrdiff_t>(2, std::ssize(data.jobs) - 1)) {
        throw TableError(
            "this is not a table of jobs and stages: its rows and columns have the same names, as in a "
            "table of changeovers",
            Remedy::Range);
    }
}

StageData readStageColumn(const Table& table, const TableTimes& times, const StageColumns& columns) {
    refuseUntitledStage(table, columns.task.main());
    StageData stage{columns.name, processorsUnstated};
    const std::vector<int> countRows = table.rowsWith(Role::Processors);
    if (countRows.size() > 1) {
        throw table.fault(countRows[1], columns.task.main(),
                          fmt::format("{} and {} both give the processors; expected one of them",
                                      table.describeRow(countRows[0]), table.describeRow(countRows[1])),
                          Remedy::Roles);
    }
    for (const int row : countRows) {
        // Of a stage's several columns, any may have the count.
        const auto filled = std::ranges::find_if(columns.task.parts,
                                                 [&](int part) { return !table.grid.isBlank(row, part); });
        const int column = filled != columns.task.parts.end() ? *filled : columns.task.main();
        if (const std::optional<std::int64_t> count = times.wholeNumber(row, column)) {
            stage.processors = table.within(row, column, [&] { return validProcessorCount(*count); });
        }
    }
    for (const int row : table.rowsWith(Role::Setup)) {
        const int column = columns.task.main();
        if (!table.grid.isBlank(row, column) && table.grid.content(row, column) != Content::Dash) {
            const std::optional<TimeUnit> unit = table.label(row).unit;
            stage.changeover = table.within(row, column, [&] {
                return times.ruleTimes().read(table.grid.text(row, column),
                                              table.grid.isStoredNumber(row, column),
                                              unit ? unit : table.titles[column].unit);
            });
        }
    }
    if (!columns.machines.empty()) {
        nameMachinesByColumns(table, columns, stage);
    }
    return stage;
}

} // namespace

InstanceData readWideTable(const Table& table, const TableTimes& times, const TableDates& dates, bool exact) {
    const std::vector<StageColumns> stages = stageColumnsOf(table, exact);
    const std::vector<int> jobRows = table.rowsWith(Role::Job);
    validJobCount(std::ssize(jobRows));
    InstanceData data;
    for (const StageColumns& columns : stages) {
        StageData stage = readStageColumn(table, times, columns);
        stage.name =
            stage.name == stagePlaceholder(static_cast<StageId>(data.stages.size())) ? "" : stage.name;
        data.stages.push_back(std::move(stage));
    }
    const JobFacts facts(table, times, dates);
    const WideRuleColumns rules(table, stages);
    for (const int row : jobRows) {
        JobData job{.name = facts.nameAt(row)};
        job.name = job.name == jobPlaceholder(static_cast<JobId>(data.jobs.size())) ? "" : job.name;
        for (const StageColumns& columns : stages) {
            const int processors = data.stages[job.tasks.size()].processors;
            job.tasks.push_back(columns.machines.empty()
                                    ? times.task(row, columns.task)
                                    : readTaskOnMachines(table, times, row, columns, processors));
        }
        rules.read(row, times, job);
        facts.read(std::span(&row, 1), job);
        data.jobs.push_back(std::move(job));
    }
    applyMachineColumns(table, stages, data);
    if (!exact) {
        refuseSquareOfJobs(table, data);
    }
    return data;
}

} // namespace cdads
