#include "core/io/table/long_machines.h"

#include "core/io/base/unicode.h"
#include "core/io/table/rule_columns.h"
#include "core/io/table/shapes.h"
#include "core/model/limits.h"
#include "core/model/validation.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {

void appendVisit(StageVisit& visit, const StageVisit& next) {
    if (visit.task.duration.isZero()) {
        visit.machines = next.machines;
    } else if (!next.task.duration.isZero()) {
        // One machine must do both.
        std::vector<TimeOnMachine> both;
        for (const TimeOnMachine& first : visit.machines) {
            const auto second = std::ranges::find(next.machines, first.machine, &TimeOnMachine::machine);
            if (second != next.machines.end()) {
                both.push_back({first.machine, sumOfTimes(first.time, second->time)});
            }
        }
        visit.lacksCommonMachine =
            visit.lacksCommonMachine || (both.empty() && !(visit.machines.empty() && next.machines.empty()));
        visit.machines = std::move(both);
    }
    visit.task.duration = sumOfTimes(visit.task.duration, next.task.duration);
    visit.task.waitAfter = sumOfTimes(visit.task.waitAfter, next.task.waitAfter);
    visit.task.family = visit.task.family ? visit.task.family : next.task.family;
}

LongMachines::LongMachines(const Table& table, const TableTimes& times, TaskColumns columns)
    : table_(table), times_(times), columns_(std::move(columns)), names_(table.firstColumn(Role::Machine)),
      rosters_(limits::stages) {}

StageVisit LongMachines::visitAt(int row, StageId stage, double step) {
    StageVisit visit{stage, row, step};
    visit.task = table_.machineColumns.empty() ? times_.task(row, columns_) : taskOnColumns(row, visit);
    if (names_ && table_.machineColumns.empty() && !table_.grid.isBlank(row, *names_)) {
        const TimeOnMachine time{rosters_[stage].add(table_.grid.text(row, *names_)), visit.task.duration};
        visit.machines.assign(time.time.isZero() ? 0 : 1, time);
    }
    readTaskRuleCells(table_, row, times_, visit.task);
    return visit;
}

TaskData LongMachines::taskOnColumns(int row, StageVisit& visit) {
    TaskColumns own = columns_;
    std::erase_if(own.parts, [&](int column) { return table_.machineColumns.contains(column); });
    TaskData task = times_.task(row, own);
    own.parts.emplace_back();
    for (const auto& [column, machine] : table_.machineColumns) {
        if (!times_.task(row, column).duration.isZero()) {
            own.parts.back() = column;
            task = times_.task(row, own);
            visit.machines.push_back({rosters_[visit.stage].add(machine.name), task.duration});
        }
    }
    return task;
}

bool LongMachines::isAnotherChoice(const StageVisit& one, const StageVisit& next) const {
    if (one.stage != next.stage || one.step != next.step || table_.grid.isBlank(one.row, *names_) ||
        table_.grid.isBlank(next.row, *names_)) {
        return false;
    }
    const auto namesOtherOperation = [&](int column) {
        return table_.titles[column].has(term::stage | term::task | term::name) &&
               !table_.titles[column].has(term::machine) && !table_.grid.isBlank(next.row, column) &&
               table_.grid.text(one.row, column) != table_.grid.text(next.row, column);
    };
    return std::ranges::none_of(table_.columnsWith(Role::Field), namesOtherOperation) &&
           spellingKey(table_.grid.text(one.row, *names_)) !=
               spellingKey(table_.grid.text(next.row, *names_)) &&
           (next.machines.empty() ||
            std::ranges::count(one.machines, next.machines.front().machine, &TimeOnMachine::machine) == 0);
}

void LongMachines::addChoice(StageVisit& visit, const StageVisit& other) const {
    TaskData& task = visit.task;
    if (task.duration.isZero()) {
        visit = other;
        return;
    }
    if (other.task.duration.isZero()) {
        return;
    }
    const bool differsInWait =
        !task.waitAfter.isZero() && !other.task.waitAfter.isZero() && task.waitAfter != other.task.waitAfter;
    if (differsInWait || (task.family && other.task.family && task.family != other.task.family)) {
        const int column = *table_.firstColumn(differsInWait ? Role::Wait : Role::Family);
        throw table_.fault(other.row, column,
                           fmt::format("it differs from {}; expected the same on every machine of a task",
                                       table_.describeCell(visit.row, column)));
    }
    task.size = std::max(task.size, other.task.size);
    task.waitAfter = task.waitAfter.isZero() ? other.task.waitAfter : task.waitAfter;
    task.family = task.family ? task.family : other.task.family;
    visit.machines.push_back(other.machines.front());
}

void LongMachines::mergeChoices(std::vector<StageVisit>& visits) {
    if (!names_ || !table_.machineColumns.empty()) {
        return;
    }
    std::vector<StageVisit> merged;
    for (StageVisit& visit : visits) {
        const auto earlier = std::ranges::find_if(
            merged, [&](const StageVisit& each) { return isAnotherChoice(each, visit); });
        if (earlier == merged.end()) {
            merged.push_back(std::move(visit));
        } else {
            addChoice(*earlier, visit);
            hasChoices_ = true;
        }
    }
    visits = std::move(merged);
}

void LongMachines::settle(std::vector<StageData>& stages, std::vector<std::vector<StageVisit>>& visits) {
    const bool isBinding = hasChoices_ || table_.areMachinesBinding || !table_.machineColumns.empty();
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
        if (rosters_[stage].size() > 0 && (isBinding || !table_.firstColumn(Role::Processors))) {
            stages[stage].processors =
                std::max(stages[stage].processors, validProcessorCount(rosters_[stage].size()));
        }
        rosters_[stage].nameProcessors(stages[stage]);
    }
    for (std::size_t job = 0; job < visits.size() && isBinding; ++job) {
        for (StageVisit& visit : visits[job]) {
            if (!visit.machines.empty() || visit.lacksCommonMachine) {
                table_.within(visit.row, columns_.size.value_or(names_.value_or(columns_.main())), [&] {
                    rosters_[visit.stage].restrict(visit.task, visit.machines,
                                                   stages[visit.stage].processors);
                });
            }
        }
    }
}

void LongMachines::note(Notes& notes) const {
    if (hasChoices_) {
        notes.add(0, "a task with several rows needs one of their machines, and no task can use a machine "
                     "that it has no time for");
    }
}

} // namespace cdads
