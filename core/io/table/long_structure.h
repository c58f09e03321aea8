#pragma once

#include "core/io/table/table.h"

/// A table with a row for each task shows itself by its structure: job names repeat beside labels that recur
/// from job to job, or beside a counter that restarts with each job.
namespace cdads {

/// A column's values as numbers from 0, equal for equal text, for each of the table's valueRows.
struct LabelColumn {
    LabelColumn(const Table& table, int index);

    int column;
    /// -1 for a blank.
    std::vector<int> ids;
    int distinct = 0;
};

struct LongStructure {
    /// One or two columns.
    std::vector<int> jobs;
    int stage;
    std::optional<int> counter;
    /// By value row.
    std::vector<int> jobIds;
};

/// The likeliest columns of jobs and stages. With `isSure`, the table is known to have a row for each task;
/// otherwise the result is nothing unless the structure shows that.
std::optional<LongStructure> findLongStructure(const Table& table, bool isSure);

/// Of the columns that label a job's tasks (operation, work centre, machine), gives the role Stage to one,
/// and Machine to one whose values are that stage's machines. Asks where the table does not tell.
void chooseStageColumn(Table& table, const LongStructure& structure);

/// Whether the column holds names or codes, and not measurements.
bool mayHoldLabels(const Table& table, int column);

/// The share of rows whose label has come before within the same job, other than in the job's last row.
double shareOfReturns(const std::vector<int>& jobIds, const LabelColumn& labels);

} // namespace cdads
