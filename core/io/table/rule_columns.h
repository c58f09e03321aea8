#pragma once

#include "core/io/table/stage_columns.h"

/// The columns of families and of waits in a table of jobs.
namespace cdads {

/// Before the other columns get their roles: takes those whose titles leave no doubt out of detection.
void markRuleColumns(Table& table, bool isLong);

/// Afterwards: finds the families among the fields, and offers to take stages such as "Drying" for waits.
void settleRuleColumns(Table& table, bool isLong);

/// Reads those columns of a table with a row for each job. All of it throws TableError.
class WideRuleColumns {
public:
    WideRuleColumns(const Table& table, const std::vector<StageColumns>& stages);

    /// The job must have its tasks.
    void read(int row, const TableTimes& times, JobData& job) const;

private:
    const Table& table_;
    std::optional<int> jobFamilies_;
    /// Each column with its stage.
    std::vector<std::pair<int, StageId>> ofTasks_;
};

/// The same for a row of a table with a row for each task.
void readTaskRuleCells(const Table& table, int row, const TableTimes& times, TaskData& task);

/// Where all tasks of each job agree on their family, it becomes the job's.
void liftFamiliesToJobs(InstanceData& data);

} // namespace cdads
