#include "core/constraints/general_scheme.h"

#include "core/generation/processor_assignment.h"
#include "core/generation/timetable.h"

#include <algorithm>

namespace cdads {

std::shared_ptr<const std::vector<PinnedStage>> placeAllPins(const FixedWork& fixed, const Schedule* like) {
    auto stages = std::make_shared<std::vector<PinnedStage>>();
    for (StageId stage = 0; stage < fixed.instance().stageCount(); ++stage) {
        std::optional<PinnedStage> placed =
            placePins(fixed, stage,
                      like != nullptr ? tasksByJob(*like, stage, fixed.instance().jobCount())
                                      : std::vector<const ScheduledTask*>());
        if (!placed) {
            return nullptr;
        }
        stages->push_back(std::move(*placed));
    }
    return stages;
}

TaskOrders ordersOf(const FixedWork& fixed, const PriorityList& list) {
    TaskOrders orders(fixed.instance().stageCount());
    for (StageId stage = 0; stage < std::ssize(orders); ++stage) {
        std::ranges::copy_if(list, std::back_inserter(orders[stage]),
                             [&](JobId job) { return fixed.isFree(job, stage); });
        if (!fixed.instance().pins().empty()) {
            std::ranges::stable_sort(orders[stage], {},
                                     [&](JobId job) { return fixed.latestEnd(job, stage); });
        }
    }
    return orders;
}

TaskOrders ordersOf(const FixedWork& fixed, const Schedule& schedule) {
    TaskOrders orders(fixed.instance().stageCount());
    for (const ScheduledTask& task : schedule.tasks()) {
        if (fixed.isFree(task.job, task.stage)) {
            orders[task.stage].push_back(task.job);
        }
    }
    return orders;
}

GeneralScheme::GeneralScheme(const FixedWork& fixed, std::shared_ptr<const std::vector<PinnedStage>> pinned,
                             Objective objective)
    : fixed_(fixed), pinned_(std::move(pinned)), objective_(objective),
      accepted_(fixed.instance().stageCount() + 1), trial_(accepted_) {
    const Instance& instance = fixed.instance();
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        // A job without tasks ends at 0.
        accepted_.front().ready.push_back(instance.length(job) > 0 ? instance.release(job) : 0);
    }
}

Score GeneralScheme::generate(const TaskOrders& orders, StageId from, Time cutoff,
                              const Interruption& interruption) {
    firstTried_ = from;
    for (StageId stage = from; stage < std::ssize(orders); ++stage) {
        if (interrupts(interruption) ||
            !passStage(stage, orders[stage], stage == from ? accepted_[stage] : trial_[stage], cutoff,
                       nullptr)) {
            return noScore;
        }
    }
    const std::vector<Time>& ends = trial_.back().ready;
    meanEnd_ = 0;
    for (const Time end : ends) {
        meanEnd_ += static_cast<double>(end);
    }
    meanEnd_ /= static_cast<double>(ends.size());
    return {trial_.back().miss,
            objective_ == Objective::Tardiness ? weightedTardiness(fixed_.instance(), ends) : 0,
            std::ranges::max(ends)};
}

void GeneralScheme::accept() {
    std::swap_ranges(trial_.begin() + firstTried_ + 1, trial_.end(), accepted_.begin() + firstTried_ + 1);
}

bool GeneralScheme::passStage(StageId stage, std::span<const JobId> order, const Front& before, Time cutoff,
                              std::vector<ScheduledTask>* placed) {
    const Instance& instance = fixed_.instance();
    Front& after = trial_[stage + 1] = before;
    for (const Pin& pin : instance.pinsAt(stage)) {
        after.miss += std::max<Time>(0, before.ready[pin.task.job] - pin.start);
        after.ready[pin.task.job] = pin.end;
    }
    const bool names = fixed_.namesProcessors(stage);
    timeline_ = names ? (*pinned_)[stage].timeline : fixed_.load(stage);
    // Gaps far behind a full stretch are given up, or a large shop would take quadratic time.
    constexpr std::size_t lookBack = 96;
    Time floor = 0;
    for (const JobId job : order) {
        const Task& task = instance.task(job, stage);
        const Time ready = std::max(before.ready[job], fixed_.earliestStart(job, stage));
        const Time from = fixed_.latestEnd(job, stage) == never ? std::max(ready, floor) : ready;
        const Time start = timeline_.earliest(from, task.duration, task.size);
        const Time end = after.ready[job] = start + task.duration;
        if (end + task.tail > cutoff) {
            return false;
        }
        if (timeline_.changes().size() > lookBack) {
            const std::size_t reached = timeline_.changeAt(start);
            floor = reached > timeline_.changeAt(from) + lookBack
                        ? std::max(floor, timeline_.changes()[reached - lookBack])
                        : floor;
        }
        if (placed != nullptr) {
            placed->push_back({job, stage, start, end});
        }
        if (names) {
            const ProcessorSet held = timeline_.bestFit(start, end, task.size);
            timeline_.occupy(start, end, held);
            if (placed != nullptr) {
                placed->back().processors = held.ranges();
            }
        } else {
            timeline_.occupyAny(start, end, task.size);
        }
    }
    return true;
}

std::vector<TaskRef> GeneralScheme::missedPins() const {
    std::vector<TaskRef> missed;
    for (const Pin& pin : fixed_.instance().pins()) {
        if (accepted_[pin.task.stage].ready[pin.task.job] > pin.start) {
            missed.push_back(pin.task);
        }
    }
    return missed;
}

Schedule GeneralScheme::schedule(const TaskOrders& orders) {
    const Instance& instance = fixed_.instance();
    std::vector<ScheduledTask> tasks;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        passStage(stage, orders[stage], accepted_[stage], never, &tasks);
        std::swap(accepted_[stage + 1], trial_[stage + 1]);
        tasks.insert(tasks.end(), (*pinned_)[stage].tasks.begin(), (*pinned_)[stage].tasks.end());
    }
    return withTidyProcessors(fixed_, std::move(tasks));
}

Schedule withTidyProcessors(const FixedWork& fixed, std::vector<ScheduledTask> tasks) {
    const Instance& instance = fixed.instance();
    Schedule timed(std::move(tasks));
    const Schedule counted = assignProcessors(instance, timetableOf(instance, timed).starts).value();
    tasks = std::move(timed).takeTasks();
    std::span<ScheduledTask> rest = tasks;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        const std::span<const ScheduledTask> here = counted.tasksAt(stage);
        if (!fixed.namesProcessors(stage)) {
            std::ranges::copy(here, rest.begin());
        } else if (!here.empty()) {
            gatherProcessors(fixed, rest.first(here.size()));
        }
        rest = rest.subspan(here.size());
    }
    return Schedule(std::move(tasks));
}

} // namespace cdads
