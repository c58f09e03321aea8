#include "ui/document/workbench.h"

#include "core/analysis/figures.h"
#include "core/edit/constraint_edits.h"
#include "core/edit/counterparts.h"
#include "core/edit/progress_edits.h"
#include "core/edit/repair.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"
#include "ui/document/solve_session.h"

#include <set>

namespace cdads::ui {

Workbench::Workbench(PlanDocument& document, SolveSession& session) : document_(document), session_(session) {
    connect(&session, &SolveSession::solutionChanged, this, &Workbench::adoptIfQuick);
    connect(&session, &SolveSession::searchFinished, this, &Workbench::finishSolve);
    connect(&document, &PlanDocument::aboutToEdit, this, &Workbench::beforeEdit);
}

const Solution* Workbench::solution() const {
    return session_.isCurrent() && session_.instance() == document_.instance() ? &*session_.solution()
                                                                               : nullptr;
}

const Solution& Workbench::required() const {
    if (solution() == nullptr) {
        throw InputError(tr("there is no schedule yet").toStdString());
    }
    return *solution();
}

PlanSchedules Workbench::schedulesOnShow() const {
    PlanSchedules schedules = document_.schedules();
    if (solution() != nullptr) {
        schedules.current = solution()->result;
        schedules.origin = session_.origin();
    }
    return schedules;
}

void Workbench::adoptIfQuick() {
    if (solution() != nullptr && !session_.run() && !document_.schedules().current) {
        document_.adoptQuickSchedule(solution()->result);
    }
}

void Workbench::record(const QString& name) {
    const std::optional<Result>& held = document_.schedules().current;
    if (solution() != nullptr && (!held || held->schedule != solution()->result.schedule)) {
        document_.commitSearch(name, Result(solution()->result));
    }
}

void Workbench::beforeEdit(const Instance& changed) {
    const Instance& plan = *document_.instance();
    const bool weighsDueDates = session_.run() && session_.run()->options.objective == Objective::Tardiness;
    if (!changed.posesSameProblemAs(plan) || (weighsDueDates && !changed.hasSameDueDatesAs(plan))) {
        holdStill();
    }
}

void Workbench::holdStill() {
    session_.halt();
    record(tr("Solve"));
}

void Workbench::solve(SolveOptions options) {
    if (const Solution* shown = solution()) {
        const ScheduleOrigin origin = session_.origin();
        if (origin == ScheduleOrigin::Edit || origin == ScheduleOrigin::File ||
            shown->instance->hasFixedTimes() || shown->instance->hasShopRules() ||
            shown->instance->now() > 0 || options.objective == Objective::Tardiness) {
            options.resume = {shown->instance, shown->result.schedule, shown->result.bound};
            options.seed = shown->result.seed + 1;
        }
    }
    options.staysCloseTo = scheduleToStayCloseTo();
    session_.solve(options);
}

void Workbench::keepSearching(SolveOptions options) {
    options.staysCloseTo = scheduleToStayCloseTo();
    session_.keepSearching(std::move(options));
}

std::shared_ptr<const Schedule> Workbench::scheduleToStayCloseTo() const {
    // Nobody works to the schedule that a priority rule has made on opening.
    return solution() != nullptr && session_.origin() != ScheduleOrigin::Quick ? solution()->result.schedule
                                                                               : nullptr;
}

void Workbench::finishSolve() {
    const PlanSchedules held = document_.schedules();
    record(tr("Solve"));
    if (held.current && held.origin != ScheduleOrigin::Quick) {
        emit replanned({Replanning::Cause::Solve, Solution{document_.instance(), *held.current}});
    }
}

void Workbench::undo() {
    if (session_.isSearching()) {
        holdStill();
    }
    document_.undoStack()->undo();
}

void Workbench::redo() {
    // A search that has gained something is a newer step, which ends what could be redone.
    if (session_.isSearching()) {
        holdStill();
    }
    document_.undoStack()->redo();
}

void Workbench::bringBackBest() {
    session_.restoreBest();
    record(tr("Bring Back"));
}

PlanDocument::Change Workbench::moveOf(const ScheduledTask& destination, TimeScale scale) const {
    return [plan = document_.instance(), destination, scale](InstanceData& data) {
        if (scale == plan->scale()) {
            moveTask(data, *plan, destination);
        } else {
            moveTask(data, Instance(data, scale), destination);
        }
    };
}

MovePreview Workbench::previewMove(const ScheduledTask& destination, TimeScale scale) const {
    try {
        const Solution& base = required();
        InstanceData data = base.instance->data();
        moveOf(destination, scale)(data);
        releasePinsInTheWay(data, *base.instance, &base.schedule(), YieldingPins::HeldByNow);
        const auto changed = std::make_shared<const Instance>(std::move(data), base.instance->scale());
        const auto schedule =
            std::make_shared<const Schedule>(repair(*changed, *base.instance, base.schedule()));
        return {Solution{changed, {.method = {}, .schedule = schedule, .bound = {}}},
                changedTasks(*changed, *schedule, *base.instance, base.schedule())};
    } catch (const NoSchedule& conflict) {
        return {.refusal = QString::fromStdString(conflict.what())};
    } catch (const InputError& error) {
        return {.refusal = QString::fromStdString(error.what())};
    }
}

void Workbench::move(const ScheduledTask& destination, TimeScale scale) {
    if (const MovePreview preview = previewMove(destination, scale); !preview.solution) {
        throw InputError(preview.refusal.toStdString());
    }
    document_.edit(tr("Move Task"), moveOf(destination, scale));
}

void Workbench::pin(const std::vector<TaskRef>& tasks, bool withProcessors) {
    std::set<std::pair<JobId, StageId>> wanted;
    std::ranges::for_each(tasks, [&](TaskRef task) { wanted.emplace(task.job, task.stage); });
    document_.edit(tasks.size() == 1 ? tr("Pin Task") : tr("Pin Tasks"), [&, shown = required()](
                                                                             InstanceData& data) {
        for (const ScheduledTask& task : shown.schedule().tasks()) {
            if (wanted.contains({task.job, task.stage}) && !isPast(*shown.instance, {task.job, task.stage})) {
                pinTask(data, shown.instance->scale(), task, withProcessors);
            }
        }
    });
}

void Workbench::unpin(const std::vector<TaskRef>& tasks) {
    const std::shared_ptr<const Instance> plan = document_.instance();
    // Without a schedule, a pin in the past may be the very one that is wrong.
    const auto stays = [&](TaskRef task) {
        const bool isHeld = plan->pin(task.job, task.stage) != nullptr && !isPinnedByUser(*plan, task);
        return (isHeld || isPast(*plan, task)) && !session_.failure();
    };
    if (!tasks.empty() && std::ranges::all_of(tasks, stays)) {
        throw InputError(tr("work that has begun stays fixed; use Record Progress to correct it, or set now "
                            "to an earlier time")
                             .toStdString());
    }
    document_.edit(tasks.size() == 1 ? tr("Unpin Task") : tr("Unpin Tasks"), [&](InstanceData& data) {
        for (const TaskRef task : tasks) {
            if (!stays(task)) {
                unpinTask(data, task);
            }
        }
    });
}

void Workbench::pinBefore(Time time) {
    document_.edit(tr("Pin Earlier Tasks"), [&, shown = required()](InstanceData& data) {
        pinAllBefore(data, *shown.instance, shown.schedule(), time);
    });
}

void Workbench::edit(const QString& name, const PlanDocument::Change& change) {
    document_.edit(name, change);
}

void Workbench::keep(const QString& name) {
    PlanSchedules schedules = document_.schedules();
    if (name.isEmpty() || std::ranges::count(schedules.kept, name, &KeptSchedule::name) > 0) {
        throw InputError(tr("expected a name that no other kept schedule has").toStdString());
    }
    // One place in the file is for the current schedule.
    if (std::ssize(schedules.kept) + 1 >= limits::schedules) {
        throw InputError("the limit is " + counted(limits::schedules - 1, "kept schedule"));
    }
    schedules.kept.push_back({name, required()});
    document_.commit(tr("Keep Schedule"), document_.instance(), std::move(schedules));
}

void Workbench::restore(std::size_t kept) {
    holdStill();
    const std::vector<KeptSchedule>& all = document_.schedules().kept;
    const Solution wanted = all.at(kept).solution;
    document_.commit(tr("Restore Schedule"), wanted.instance, {wanted.result, ScheduleOrigin::File, {}, all});
}

void Workbench::forget(std::size_t kept) {
    PlanSchedules schedules = document_.schedules();
    schedules.kept.erase(schedules.kept.begin() + static_cast<std::ptrdiff_t>(kept));
    document_.commit(tr("Remove Kept Schedule"), document_.instance(), std::move(schedules));
}

} // namespace cdads::ui
