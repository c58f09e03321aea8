#include "core/placing/settle.h"

#include "core/constraints/conflicts.h"
#include "core/placing/stage_placer.h"

#include <algorithm>

namespace cdads {
namespace {

const ScheduledTask& heldTask(const FixedStage& stage, JobId job) {
    return *std::ranges::find(stage.tasks(), job, &ScheduledTask::job);
}

/// The first place from `from` on, between the fixed tasks alone.
ScheduledTask firstPlace(StagePlacer& placer, const FixedStage& stage, JobId job, Time from,
                         std::span<const ProcessorRange> wanted) {
    const Instance& instance = stage.instance();
    const Time worked = instance.rules(stage.stage()).hours().workedBy(from);
    const auto endOn = [&](const std::vector<Processor>& set) {
        return placer.earliest(job, worked, set).end;
    };
    std::vector<Processor> processors = processorsOf(wanted);
    // The placer judges each processor alone, and so may miss a gap that several have in common.
    if (processors.empty() && instance.processors(stage.stage()) <= mostProcessorsForAllSets) {
        processors = std::ranges::min(processorSetsFor(instance, {job, stage.stage()}), {}, endOn);
    } else if (processors.empty()) {
        processors.resize(instance.task(job, stage.stage()).size);
        placer.choose(job, worked, {0, 0, 0}, processors);
    }
    return scheduledTask(stage, job, placer.earliest(job, worked, processors), processors);
}

/// The last place that is asked for between `from` and `until`, and ends by `deadline`.
std::optional<ScheduledTask> lastPlace(const FixedStage& stage, JobId job, Time from, Time until,
                                       Time deadline, std::span<const ProcessorRange> wanted) {
    StagePlacer placer(stage);
    std::optional<ScheduledTask> best;
    while (from <= until) {
        const Time middle = best ? from + (until - from) / 2 : from;
        if (ScheduledTask task = firstPlace(placer, stage, job, middle, wanted); task.end <= deadline) {
            from = task.start + 1;
            best = std::move(task);
        } else {
            until = middle - 1;
        }
    }
    return best;
}

/// From the job's last pin back, no later than they were if that can be.
std::optional<std::vector<ScheduledTask>>
lastPlaces(const FixedWork& fixed, std::span<const FixedStage> stages, const Wishes& wishes, JobId job) {
    const Instance& instance = fixed.instance();
    std::vector<ScheduledTask> tasks;
    Time needed = never;
    for (StageId stage = instance.stageCount() - 1; stage >= 0; --stage) {
        if (const Pin* pin = instance.pin(job, stage)) {
            needed = pin->start;
        } else if (needed != never && !instance.task(job, stage).skipped()) {
            const Wish& wish = wishes[stage][job];
            const Time deadline = instance.lastEndFor(job, stage, needed);
            const Time from = fixed.earliestStart(job, stage);
            const Time until = std::min(deadline, std::max(wish.start, from));
            std::optional<ScheduledTask> task =
                lastPlace(stages[stage], job, from, until, deadline, wish.processors);
            task = task ? task : lastPlace(stages[stage], job, from, until, deadline, {});
            if (!task) {
                return std::nullopt;
            }
            needed = task->start;
            tasks.push_back(std::move(*task));
        }
    }
    return tasks;
}

/// Fixes the job's tasks before its pins. The first way keeps closer to the wishes, and the second is surer.
bool holdBeforePins(const FixedWork& fixed, std::span<FixedStage> stages, const Wishes& wishes, JobId job,
                    bool keepsWishes) {
    std::optional<std::vector<ScheduledTask>> tasks =
        keepsWishes ? lastPlaces(fixed, stages, wishes, job) : std::nullopt;
    tasks = tasks ? tasks : firstPlaces(fixed, stages, job);
    for (const ScheduledTask& task : tasks.value_or(std::vector<ScheduledTask>())) {
        if (fixed.latestEnd(job, task.stage) != never) {
            stages[task.stage].hold(task);
        }
    }
    return tasks.has_value();
}

struct Pushed {
    std::vector<ScheduledTask> tasks;
    /// The fixed tasks that their jobs or their changeovers come too late for.
    std::vector<TaskRef> missed;
};

Pushed pushAllStages(const FixedWork& fixed, std::span<const FixedStage> stages, const Wishes& wishes,
                     Pace pace) {
    const Instance& instance = fixed.instance();
    Pushed pushed;
    std::vector<Time> ready(instance.jobCount());
    for (const FixedStage& stage : stages) {
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            ready[job] = std::max(ready[job], fixed.earliestStart(job, stage.stage()));
        }
        PushedStage placed = pushTasks(stage, wishes[stage.stage()], ready, pace);
        for (const JobId job : placed.crowdedJobs) {
            pushed.missed.push_back({job, stage.stage()});
        }
        placed.tasks.insert(placed.tasks.end(), stage.tasks().begin(), stage.tasks().end());
        for (ScheduledTask& task : placed.tasks) {
            if (ready[task.job] > task.start) {
                pushed.missed.push_back({task.job, task.stage});
            }
            ready[task.job] = instance.readyAfter(task.job, task.stage, task.end);
            pushed.tasks.push_back(std::move(task));
        }
    }
    return pushed;
}

/// For each of the tasks, its job's first pin from there on.
std::vector<TaskRef> pinsBehind(const Instance& instance, std::vector<TaskRef> tasks) {
    for (TaskRef& task : tasks) {
        while (instance.pin(task.job, task.stage) == nullptr) {
            ++task.stage;
        }
    }
    return tasks;
}

} // namespace

Wishes wishesOf(const Instance& instance, const Schedule& schedule) {
    Wishes wishes(instance.stageCount(), std::vector<Wish>(instance.jobCount()));
    for (const ScheduledTask& task : schedule.tasks()) {
        wishes[task.stage][task.job] = {task.start, task.processors};
    }
    return wishes;
}

std::optional<std::vector<ScheduledTask>> firstPlaces(const FixedWork& fixed,
                                                      std::span<const FixedStage> stages, JobId job) {
    const Instance& instance = fixed.instance();
    std::vector<ScheduledTask> tasks;
    Time ready = 0;
    for (const FixedStage& stage : stages) {
        const StageId id = stage.stage();
        if (stage.holds(job)) {
            if (ready > heldTask(stage, job).start) {
                return std::nullopt;
            }
            ready = instance.readyAfter(job, id, heldTask(stage, job).end);
        } else if (!instance.task(job, id).skipped()) {
            StagePlacer placer(stage);
            tasks.push_back(
                firstPlace(placer, stage, job, std::max(ready, fixed.earliestStart(job, id)), {}));
            ready = instance.readyAfter(job, id, tasks.back().end);
        }
    }
    return tasks;
}

Schedule settle(const FixedWork& fixed, const std::vector<FixedStage>& stages, const Wishes& wishes) {
    constexpr int mostRounds = 12;
    const Instance& instance = fixed.instance();
    std::vector<JobId> urgent;
    std::vector<bool> isUrgent(instance.jobCount());
    std::vector<bool> keepsWishes(instance.jobCount(), true);
    std::vector<TaskRef> missed;
    // A job that finds no place before its pin goes first the next time. Such a try costs less than a round.
    int triesLeft = std::clamp(1'000'000 / std::max(1, instance.taskCount()), 6, 60);
    for (int round = 0; round < mostRounds && triesLeft > 0;) {
        std::vector<FixedStage> held = stages;
        const auto stuck = std::ranges::find_if_not(
            urgent, [&](JobId job) { return holdBeforePins(fixed, held, wishes, job, keepsWishes[job]); });
        if (stuck != urgent.end()) {
            missed = {{*stuck, instance.data().jobs[*stuck].pins.back().stage}};
            std::rotate(urgent.begin(), stuck, stuck + 1);
            --triesLeft;
            continue;
        }
        Pushed pushed = pushAllStages(fixed, held, wishes, Pace::AsWished);
        if (pushed.missed.empty()) {
            return Schedule(std::move(pushed.tasks));
        }
        missed = pinsBehind(instance, pushed.missed);
        std::vector<TaskRef> wanting = missed;
        if (round++ >= mostRounds / 2) {
            std::ranges::transform(instance.pins(), std::back_inserter(wanting), &Pin::task);
        }
        for (const TaskRef pin : missed) {
            keepsWishes[pin.job] = !isUrgent[pin.job];
        }
        for (const TaskRef pin : wanting) {
            if (!isUrgent[pin.job]) {
                isUrgent[pin.job] = true;
                urgent.push_back(pin.job);
            }
        }
    }
    throw noScheduleFound(instance, missed, "by moving tasks aside");
}

Schedule settleEarly(const FixedWork& fixed, const Schedule& schedule) {
    const Instance& instance = fixed.instance();
    std::vector<FixedStage> stages;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        FixedStage& pinned = stages.emplace_back(instance, stage);
        for (const ScheduledTask& task : schedule.tasksAt(stage)) {
            if (!fixed.isFree(task.job, stage)) {
                pinned.hold(task);
            }
        }
    }
    return Schedule(pushAllStages(fixed, stages, wishesOf(instance, schedule), Pace::Early).tasks);
}

} // namespace cdads
