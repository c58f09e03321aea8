#include "core/io/table/wide_machines.h"

#include "core/io/base/unicode.h"
#include "core/io/table/machine_roster.h"
#include "core/io/table/shapes.h"
#include "core/io/table/stage_order.h"
#include "core/model/validation.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace cdads {
namespace {

bool mayNameMachines(const Table& table, int column) {
    const Title& title = table.titles[column];
    const Role role = table.columns[column];
    const bool isWords = role == Role::Field && table.count(column, Content::Words) > 0;
    return !table.givenColumns[column] && !title.speaksOfTime() && !table.isKnownStage[column] &&
           (isWords ? title.has(term::machine | term::stage)
                    : role == Role::Duration && title.has(term::machine));
}

bool belongTogether(const Table& table, int machines, int times) {
    if (times < 0 || times >= table.grid.columns() || !holdsTime(table.columns[times])) {
        return false;
    }
    const Title& own = table.titles[machines];
    const Title& other = table.titles[times];
    const bool isNamedAlike = own.isNumbered() || !own.unknown.empty()
                                  ? own.digits == other.digits && own.unknown == other.unknown
                                  : other.unknown.empty();
    return isNamedAlike && (other.speaksOfTime() || table.columns[machines] == Role::Field);
}

/// The distinct machines in the order of their first use, and for each job and step the one that it names.
struct MachineUse {
    std::vector<StageData> machines;
    /// -1 where the job has no such step, or names no machine for it.
    std::vector<std::vector<StageId>> ofJobs;
    /// By step.
    std::vector<std::set<StageId>> ofSteps;
};

MachineUse machineUseIn(const Table& table, const std::vector<int>& columns, const InstanceData& data) {
    MachineUse use;
    use.ofSteps.resize(columns.size());
    std::map<std::string, StageId> known;
    const std::vector<int> rows = table.rowsWith(Role::Job);
    for (std::size_t job = 0; job < rows.size(); ++job) {
        std::vector<StageId>& own = use.ofJobs.emplace_back(columns.size(), -1);
        for (std::size_t step = 0; step < columns.size(); ++step) {
            if (table.grid.isBlank(rows[job], columns[step]) ||
                data.jobs[job].tasks[step].duration.isZero()) {
                continue;
            }
            const std::string_view name = table.grid.text(rows[job], columns[step]);
            const auto [entry, isNew] = known.emplace(spellingKey(name), static_cast<StageId>(known.size()));
            if (isNew) {
                use.machines.push_back({std::string(name), processorsUnstated});
            }
            own[step] = entry->second;
            use.ofSteps[step].insert(entry->second);
        }
    }
    return use;
}

std::vector<StageId> orderOfMachines(const Table& table, const std::vector<int>& columns,
                                     const MachineUse& use) {
    const std::vector<int> rows = table.rowsWith(Role::Job);
    std::vector<std::vector<StageId>> routes = use.ofJobs;
    for (std::size_t job = 0; job < routes.size(); ++job) {
        std::set<StageId> visited;
        for (std::size_t step = 0; step < columns.size(); ++step) {
            if (routes[job][step] >= 0 && !visited.insert(routes[job][step]).second) {
                throw table.fault(rows[job], columns[step],
                                  "the job is at " + inQuotes(use.machines[routes[job][step]].name) +
                                      " a second time; expected it once",
                                  Remedy::Roles);
            }
        }
        std::erase(routes[job], -1);
    }
    std::vector<StageId> preferred(use.machines.size());
    std::iota(preferred.begin(), preferred.end(), 0);
    std::optional<std::vector<StageId>> order = commonStageOrder(routes, std::move(preferred));
    if (!order) {
        throw table.fault(table.header.begin, columns.front(),
                          "the jobs pass the machines in different orders; expected one order for all",
                          Remedy::Roles);
    }
    return std::move(*order);
}

void makeMachinesTheStages(const Table& table, const std::vector<int>& columns, const MachineUse& use,
                           InstanceData& data) {
    validStageCount(std::ssize(use.machines));
    std::vector<std::size_t> placeOf(use.machines.size());
    data.stages.clear();
    for (const StageId machine : orderOfMachines(table, columns, use)) {
        placeOf[machine] = data.stages.size();
        data.stages.push_back(use.machines[machine]);
    }
    const std::vector<int> rows = table.rowsWith(Role::Job);
    for (std::size_t job = 0; job < rows.size(); ++job) {
        std::vector<TaskData> tasks(data.stages.size());
        for (std::size_t step = 0; step < columns.size(); ++step) {
            const TaskData& task = data.jobs[job].tasks[step];
            if (use.ofJobs[job][step] >= 0) {
                tasks[placeOf[use.ofJobs[job][step]]] = task;
            } else if (!task.duration.isZero()) {
                throw table.fault(rows[job], columns[step],
                                  "found an empty cell, expected the name of a machine");
            }
        }
        data.jobs[job].tasks = std::move(tasks);
    }
}

/// The machines that a stage's tasks name are its processors.
void takeMachinesOfStage(const Table& table, int column, StageId id, InstanceData& data) {
    const std::vector<int> rows = table.rowsWith(Role::Job);
    MachineRoster roster;
    std::vector<std::pair<std::size_t, int>> named;
    for (std::size_t job = 0; job < rows.size(); ++job) {
        if (!table.grid.isBlank(rows[job], column) && !data.jobs[job].tasks[id].duration.isZero()) {
            named.emplace_back(job, roster.add(table.grid.text(rows[job], column)));
        }
    }
    StageData& stage = data.stages[id];
    if (!named.empty() && (stage.processors == processorsUnstated || table.areMachinesBinding)) {
        stage.processors = std::max(stage.processors, validProcessorCount(roster.size()));
    }
    roster.nameProcessors(stage);
    for (std::size_t index = 0; index < named.size() && table.areMachinesBinding; ++index) {
        const auto [job, machine] = named[index];
        TaskData& task = data.jobs[job].tasks[id];
        const std::array times{TimeOnMachine{machine, task.duration}};
        table.within(rows[job], column, [&] { roster.restrict(task, times, stage.processors); });
    }
}

} // namespace

void findMachineColumns(Table& table) {
    if (table.isOwnPlan()) {
        return;
    }
    for (const int side : {1, -1}) {
        std::vector<int> found;
        for (int column = 0; column < table.grid.columns(); ++column) {
            if (mayNameMachines(table, column) && belongTogether(table, column, column + side)) {
                found.push_back(column);
            }
        }
        if (found.size() > 1) {
            std::ranges::for_each(found, [&](int column) { table.columns[column] = Role::Machine; });
            return;
        }
    }
}

void applyMachineColumns(const Table& table, const std::vector<StageColumns>& stages, InstanceData& data) {
    const std::vector<int> columns = table.columnsWith(Role::Machine);
    if (columns.empty()) {
        return;
    }
    if (columns.size() != stages.size()) {
        throw table.fault(table.header.begin, columns.front(),
                          "found " + counted(std::ssize(columns), "column") + " of machines for " +
                              counted(std::ssize(stages), "stage") + "; expected one beside each stage",
                          Remedy::Roles);
    }
    const MachineUse use = machineUseIn(table, columns, data);
    std::size_t uses = 0;
    std::ranges::for_each(use.ofSteps, [&](const std::set<StageId>& machines) { uses += machines.size(); });
    // A stage with a name of its own may number its machines from 1, as the others do.
    const bool areSteps = table.titles[columns.front()].unknown.empty();
    if (uses > use.machines.size() && areSteps) {
        makeMachinesTheStages(table, columns, use, data);
        return;
    }
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
        if (stages[stage].machines.empty()) {
            takeMachinesOfStage(table, columns[stage], static_cast<StageId>(stage), data);
        }
    }
}

void nameMachinesByColumns(const Table& table, const StageColumns& columns, StageData& stage) {
    const int count = validProcessorCount(std::ssize(columns.machines));
    for (const int column : columns.machines) {
        stage.processorNames.push_back(table.machineColumns.at(column).name);
        for (const int row : table.rowsWith(Role::Processors)) {
            if (const double stated = table.roughValue(row, column).value_or(1);
                stated != 1 && stated != count) {
                throw table.fault(row, column,
                                  "found " + inQuotes(table.grid.text(row, column)) +
                                      ", expected 1 under the column of one machine",
                                  Remedy::Roles);
            }
        }
    }
    stage.processors = std::max(stage.processors, count);
}

TaskData readTaskOnMachines(const Table& table, const TableTimes& times, int row, const StageColumns& columns,
                            int processors) {
    TaskData usual = times.task(row, columns.task);
    TaskData task{.size = usual.size};
    TaskColumns own = columns.task;
    for (const int column : columns.machines) {
        if (times.task(row, column).duration.isZero()) {
            task.durationOn.emplace_back();
            continue;
        }
        own.parts.back() = column;
        const TaskData there = times.task(row, own);
        task.durationOn.emplace_back(there.duration);
        task.size = std::max(task.size, there.size);
        task.duration = task.duration.isZero() || isShorter(there.duration, task.duration) ? there.duration
                                                                                           : task.duration;
    }
    // With a time in the stage's own column alone, any machine takes that long.
    if (task.duration.isZero()) {
        return usual;
    }
    if (columns.task.main() != columns.machines.front() &&
        !times.task(row, columns.task.main()).duration.isZero()) {
        task.duration = usual.duration;
    } else {
        task.durationOn.resize(processors);
    }
    table.within(row, columns.task.main(), [&] { validateTaskRules(task, processors); });
    return task;
}

} // namespace cdads
