#pragma once

#include "core/io/table/machine_roster.h"
#include "core/io/table/times.h"

namespace cdads {

/// A job at a stage, from one row or several of a table with a row for each task.
struct StageVisit {
    StageId stage = 0;
    int row = 0;
    double step = 0;
    TaskData task{};
    /// Those that its rows name with a time.
    std::vector<TimeOnMachine> machines{};
    /// It joins operations that no one machine is named for.
    bool lacksCommonMachine = false;
};

/// Adds an operation that follows at the same stage. Throws InputError.
void appendVisit(StageVisit& visit, const StageVisit& next);

/// The machines of such a table. It may name one beside each task, or have a row or a column for each machine
/// that can do the task. All of it throws TableError.
class LongMachines {
public:
    LongMachines(const Table& table, const TableTimes& times, TaskColumns columns);

    StageVisit visitAt(int row, StageId stage, double step);
    /// A job's rows for one step at one stage become one visit, if they name different machines.
    void mergeChoices(std::vector<StageVisit>& visits);
    /// Counts and names the processors. If the table offers a choice anywhere, only the machines that it
    /// names for a task can do it.
    void settle(std::vector<StageData>& stages, std::vector<std::vector<StageVisit>>& visits);
    void note(Notes& notes) const;

private:
    TaskData taskOnColumns(int row, StageVisit& visit);
    bool isAnotherChoice(const StageVisit& one, const StageVisit& next) const;
    void addChoice(StageVisit& visit, const StageVisit& other) const;

    const Table& table_;
    const TableTimes& times_;
    TaskColumns columns_;
    std::optional<int> names_;
    /// By stage.
    std::vector<MachineRoster> rosters_;
    bool hasChoices_ = false;
};

} // namespace cdads
