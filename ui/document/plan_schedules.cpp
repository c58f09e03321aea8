#include "ui/document/plan_schedules.h"

#include "core/edit/counterparts.h"
#include "core/edit/repair.h"
#include "core/model/input_error.h"

namespace cdads::ui {
namespace {

/// Where moving tasks aside misses a pin, a short search either meets it or proves that nothing does.
std::shared_ptr<const Schedule> repairedOrSearched(const Instance& changed, const Instance& before,
                                                   const Result& shown) {
    try {
        return std::make_shared<const Schedule>(repair(changed, before, *shown.schedule));
    } catch (const NoSchedule& conflict) {
        if (conflict.isProven()) {
            throw;
        }
    }
    // The window waits for it.
    constexpr double seconds = 0.5;
    return solve(changed, {.method = "rule", .timeLimit = seconds, .objective = shown.objective}).schedule;
}

} // namespace

PlanSchedules PlanSchedules::ofFile(const std::shared_ptr<const Instance>& plan, const SavedWork& work) {
    PlanSchedules schedules;
    if (const Result* shown = work.shown()) {
        schedules = {*shown, ScheduleOrigin::File};
    }
    for (const SavedSchedule& saved : work.schedules) {
        if (!saved.name.empty() || &saved.result != work.shown()) {
            schedules.kept.push_back({saved.name.empty() ? QString::number(schedules.kept.size() + 1)
                                                         : QString::fromStdString(saved.name),
                                      {saved.plan ? saved.plan : plan, saved.result}});
        }
    }
    return schedules;
}

std::vector<SavedSchedule> PlanSchedules::toSave(const Instance& plan) const {
    std::vector<SavedSchedule> all;
    // The first one is shown on opening, and that must not be a kept one.
    if (current && (origin != ScheduleOrigin::Quick || !kept.empty())) {
        all.push_back({.result = *current});
    }
    for (const auto& [name, solution] : kept) {
        all.push_back({name.toStdString(), solution.result,
                       solution.instance->data() == plan.data() ? nullptr : solution.instance});
    }
    return all;
}

PlanSchedules PlanSchedules::following(const Instance& before, const Instance& changed) const {
    PlanSchedules next{.kept = kept};
    if (!current) {
        return next;
    }
    const bool hasSameAim = current->objective == Objective::Makespan || changed.hasSameDueDatesAs(before);
    if (hasSameAim && changed.posesSameProblemAs(before)) {
        return {current, origin, {}, kept};
    }
    // A priority rule does better with a plan that is mostly new, and nothing of the user's is lost.
    if (origin == ScheduleOrigin::Quick && changed.taskCount() > 2 * before.taskCount()) {
        return next;
    }
    try {
        next.current =
            assess(changed, repairedOrSearched(changed, before, *current), current->objective, "edit");
    } catch (const NoSchedule& conflict) {
        if (conflict.isProven()) {
            throw InputError(conflict.what());
        }
        return next;
    }
    next.origin = ScheduleOrigin::Edit;
    next.moved = changedTasks(changed, *next.current->schedule, before, *current->schedule);
    if (changed.restricts(before)) {
        next.current->bound =
            current->bound.value > next.current->bound.value ? current->bound : next.current->bound;
        next.current->tardiness = hasSameAim && next.moved.empty() && current->optimal()
                                      ? current->tardiness
                                      : next.current->tardiness;
    }
    return next;
}

} // namespace cdads::ui
