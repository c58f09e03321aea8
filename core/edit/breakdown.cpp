#include "core/edit/breakdown.h"

#include "core/edit/able_processors.h"
#include "core/edit/constraint_edits.h"
#include "core/edit/finest_ticks.h"
#include "core/model/limits.h"
#include "core/model/plan_dates.h"
#include "core/model/recorded_work.h"

namespace cdads {
namespace {

/// Rounded down.
Time ticksIn(const Instance& plan, Decimal time) {
    return finestTicks(time) / powerOfTen(limits::decimals - plan.scale().decimals());
}

WorkRecord& currentRecord(InstanceData& data, TaskRef task) {
    std::vector<WorkRecord>& records = data.jobs[task.job].progress;
    return *std::ranges::find(records.rbegin(), records.rend(), task.stage, &WorkRecord::stage);
}

void interrupt(WorkRecord& record, const Instance& before, TaskRef task, const DowntimeData& period,
               Recovery recovery) {
    const ScheduledTask& work = *before.recorded(task.job, task.stage);
    const Time left =
        workAcrossPauses(before, task.stage, work.processors, {ticksIn(before, period.from), work.end});
    record.state = WorkState::Interrupted;
    record.end = period.from;
    record.endDate = period.fromDate;
    record.remaining = recovery == Recovery::MoveRest
                           ? std::optional(before.scale().toDecimal(std::max<Time>(left, 1)))
                           : std::nullopt;
}

} // namespace

std::vector<TaskRef> tasksCaughtBy(const Instance& plan, const Stoppage& stoppage) {
    const auto& [stage, period] = stoppage;
    const Time from = ticksIn(plan, period.from);
    const Downtime processors{
        stage, 0, never, {period.processor.value_or(0), period.processor ? 1 : plan.processors(stage)}};
    std::vector<TaskRef> caught;
    for (const ScheduledTask& task : plan.recorded()) {
        if (task.stage != stage || isOffShift(period) || task.start >= from ||
            !collides(processors, 0, 1, task.processors)) {
            continue;
        }
        const WorkRecord& record = *lastRecordOf(plan.data().jobs[task.job], stage);
        // An overdue task that is still running ends "now".
        if (record.state == WorkState::Started &&
            (from < task.end || (from == task.end && from == plan.now() && !record.assumedEnd))) {
            caught.push_back({task.job, stage});
        }
    }
    return caught;
}

bool hasOtherProcessors(const Instance& plan, TaskRef task) {
    return std::ssize(ableProcessors(plan, task)) > plan.task(task.job, task.stage).size;
}

bool hasHappened(const Instance& plan, const Stoppage& stoppage) {
    return (plan.now() > 0 && ticksIn(plan, stoppage.period.from) <= plan.now()) ||
           !tasksCaughtBy(plan, stoppage).empty();
}

GivenWay recoverFrom(InstanceData& data, const Instance& before, const Schedule* schedule,
                     std::span<const Stoppage> stoppages, Recovery recovery) {
    std::vector<TaskRef> resumed;
    for (const Stoppage& stoppage : stoppages) {
        for (const TaskRef task : tasksCaughtBy(before, stoppage)) {
            WorkRecord& record = currentRecord(data, task);
            record.reported = true;
            record.assumedEnd.reset();
            unpinTask(data, task);
            if (recovery == Recovery::Resume) {
                resumed.push_back(task);
            } else {
                interrupt(record, before, task, stoppage.period, recovery);
            }
        }
    }
    // A short stop that is reported late may be over, and the task with it.
    const Instance stopped(data);
    for (const TaskRef task : resumed) {
        WorkRecord& record = currentRecord(data, task);
        if (const Time end = expectedEndOf(stopped, task.job, record);
            end <= stopped.now() && progressOf(before, task) == TaskProgress::Done) {
            record.assumedEnd = stopped.scale().toDecimal(end);
        }
    }
    return giveWayToFacts(data, before, schedule);
}

} // namespace cdads
