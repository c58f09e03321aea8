#pragma once

#include "core/io/table/times.h"

/// In a wide table, a stage may have several columns: "Cut setup" and "Cut run", a start and an end, and
/// sizes.
namespace cdads {

struct StageColumns {
    std::string name;
    TaskColumns task;
    /// The columns of its machines. The last of the task's parts is the first of them, or the stage's own.
    std::vector<int> machines{};
};

/// Gives the roles Setup, Start and End to the columns whose titles pair them with another.
void pairStageParts(Table& table);

/// Asks about titles that look like parts of stages in unknown words, and about sizes without a stage.
void askAboutStageColumns(Table& table);

/// By the roles, in the order of the stages. Throws TableError.
std::vector<StageColumns> stageColumnsOf(const Table& table, bool exact);

} // namespace cdads
