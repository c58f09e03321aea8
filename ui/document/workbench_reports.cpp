#include "core/edit/archive.h"
#include "core/edit/constraint_edits.h"
#include "core/edit/counterparts.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"
#include "ui/document/workbench.h"

// The part of the Workbench that takes in what the shop floor reports.
namespace cdads::ui {
namespace {

/// For a breakdown after "now". Returns the plan as it is then.
Instance planAtBreakdown(const Instance& plan, const Schedule* schedule, const DowntimeChange& change) {
    InstanceData data = plan.data();
    const TimeScale finest(limits::decimals);
    if (const Decimal from = change.added.front().period.from;
        change.isBreakdown && finest.toTicks(from) > finest.toTicks(data.now)) {
        advanceNow(data, plan, schedule, from);
    }
    return Instance(std::move(data), plan.scale());
}

std::vector<TaskRef> caughtByAny(const Instance& plan, const std::vector<Stoppage>& stoppages) {
    std::vector<TaskRef> caught;
    for (const Stoppage& stoppage : stoppages) {
        std::ranges::copy_if(tasksCaughtBy(plan, stoppage), std::back_inserter(caught),
                             [&caught](TaskRef task) { return std::ranges::count(caught, task) == 0; });
    }
    return caught;
}

void applyDowntimeChange(InstanceData& data, const DowntimeChange& change) {
    if (change.replaced) {
        removeDowntime(data.stages[change.replaced->stage], change.replaced->period);
    }
    for (const auto& [stage, period] : change.added) {
        data.stages[stage].downtime.push_back(period);
    }
}

} // namespace

std::optional<Solution> Workbench::shownSolution() const {
    return solution() != nullptr ? std::optional(*solution()) : std::nullopt;
}

void Workbench::report(const QString& name, Replanning step, const Report& change) {
    holdStill();
    const std::shared_ptr<const Instance> before = document_.instance();
    step.before = shownSolution();
    document_.edit(name, [&](InstanceData& data) {
        step.given = change(data, *before, step.before ? &step.before->schedule() : nullptr);
    });
    if (document_.instance() != before) {
        emit replanned(step);
    }
}

void Workbench::setNow(Decimal time, UnreportedWork unreported) {
    report(tr("Set Now"), {Replanning::Cause::Now},
           [&](InstanceData& data, const Instance& before, const Schedule* schedule) {
               return advanceNow(data, before, schedule, time, unreported);
           });
}

void Workbench::recordWork(TaskRef task, const std::optional<WorkRecord>& record) {
    report(
        tr("Record Progress"), {Replanning::Cause::Report},
        [&](InstanceData& data, const Instance& before, const Schedule* schedule) {
            JobData& job = data.jobs[task.job];
            const auto isReportedLater = [&](const WorkRecord& other) {
                return other.reported && other.stage > task.stage;
            };
            if (record) {
                cdads::recordWork(job, *record);
            } else if (const auto later = std::ranges::find_if(job.progress, isReportedLater);
                       later != job.progress.end()) {
                throw InputError(
                    tr("the order's work at %1 is on record, and comes after this task; take that back first")
                        .arg(QString::fromStdString(before.stageName(later->stage)))
                        .toStdString());
            } else {
                clearWork(job, task.stage);
            }
            // A fault in the record itself is named before anything is derived from it.
            const Instance isSound(data);
            return giveWayToFacts(data, before, schedule);
        });
}

std::vector<TaskRef> Workbench::tasksCaughtBy(const DowntimeChange& change) const {
    const Solution* shown = solution();
    std::vector<TaskRef> caught = caughtByAny(
        planAtBreakdown(*document_.instance(), shown != nullptr ? &shown->schedule() : nullptr, change),
        change.added);
    // A task that is waiting out this very stop has had its answer.
    if (change.replaced && change.replaced->period.from == change.added.front().period.from) {
        for (const TaskRef task : cdads::tasksCaughtBy(*document_.instance(), *change.replaced)) {
            std::erase(caught, task);
        }
    }
    return caught;
}

void Workbench::changeDowntime(const QString& name, const DowntimeChange& change) {
    const auto hasHappened = [this](const Stoppage& stoppage) {
        return cdads::hasHappened(*document_.instance(), stoppage);
    };
    if (!change.isBreakdown && std::ranges::none_of(change.added, hasHappened)) {
        document_.edit(name, [&change](InstanceData& data) { applyDowntimeChange(data, change); });
        return;
    }
    report(name, {.cause = Replanning::Cause::Report, .caught = tasksCaughtBy(change)},
           [&](InstanceData& data, const Instance& before, const Schedule* schedule) {
               const Instance plan = planAtBreakdown(before, schedule, change);
               data = plan.data();
               applyDowntimeChange(data, change);
               const Instance isSound(data);
               const std::optional<Schedule> places =
                   schedule != nullptr ? std::optional(formerPlaces(plan, before, *schedule)) : std::nullopt;
               GivenWay given =
                   recoverFrom(data, plan, places ? &*places : nullptr, change.added, change.recovery);
               given.hasNowMoved = data.now != before.data().now;
               return given;
           });
}

void Workbench::archiveFinishedJobs() {
    holdStill();
    const Solution before = required();
    if (jobsToArchive(*before.instance).empty()) {
        throw InputError(tr("no order is finished yet; set now, or record progress, first").toStdString());
    }
    RolledPlan rolled = cdads::archiveFinishedJobs(*before.instance, before.schedule());
    const Result result = assess(*rolled.plan, std::make_shared<const Schedule>(std::move(rolled.schedule)),
                                 before.result.objective, "edit");
    document_.commit(tr("Archive Finished Jobs"), rolled.plan,
                     {result, ScheduleOrigin::Edit, {}, document_.schedules().kept});
    emit replanned({Replanning::Cause::Archive, before});
}

} // namespace cdads::ui
