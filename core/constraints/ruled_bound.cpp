#include "core/constraints/ruled_bound.h"

#include "core/bounds/changeover_bound.h"
#include "core/bounds/processor_weights.h"
#include "core/constraints/stage_room.h"
#include "core/model/problem_statement.h"

#include <algorithm>
#include <numeric>

namespace cdads {
namespace {

/// A shortest schedule ends after a chain of the plan's times, and so at a multiple of this.
Time commonStepOfPlan(const Instance& instance) {
    Time step = dependsOnTheClock(instance) ? 1 : instance.now();
    const auto add = [&](Decimal time) {
        step = step == 1 ? 1 : std::gcd(step, instance.scale().toTicks(time));
    };
    for (const StageData& stage : instance.data().stages) {
        add(stage.changeover);
        std::ranges::for_each(stage.changeovers, add, &ChangeoverRule::time);
        std::ranges::for_each(stage.downtime, add, &DowntimeData::to);
    }
    for (const JobData& job : instance.data().jobs) {
        add(job.release);
        std::ranges::for_each(job.pins, add, &PinData::start);
        for (const TaskData& task : job.tasks) {
            add(task.duration);
            add(task.waitAfter);
            for (const std::optional<Decimal>& duration : task.durationOn) {
                add(duration.value_or(Decimal()));
            }
        }
    }
    return std::max<Time>(step, 1);
}

/// The k-th processor to begin cannot do so before the k-th head, nor can the k-th last end after the k-th
/// tail.
struct Lanes {
    std::vector<Time> heads{};
    std::vector<Time> tails{};
};

/// Each task's time counts as often as it holds processors.
template <typename TimeOfJob>
std::vector<Time> leastForEachLane(const Instance& instance, const TaskGroup& group, TimeOfJob timeOf) {
    const auto lanes = static_cast<std::size_t>(group.lanes());
    std::vector<JobId> first(std::min(lanes, group.jobs.size()));
    std::ranges::partial_sort_copy(group.jobs, first, {}, timeOf, timeOf);
    std::vector<Time> times;
    for (const JobId job : first) {
        times.resize(std::min(lanes, times.size() + group.sizeOf(instance.task(job, group.stage))),
                     timeOf(job));
    }
    return times;
}

/// A group's work under some weights, and the room for it.
class WeighedGroup {
public:
    WeighedGroup(const FixedWork& fixed, const TaskGroup& group, const ProcessorWeights& weights)
        : group_(group), hours_(fixed.instance().rules(group.stage).hours()),
          room_(fixed, group.stage, weights.ofProcessor), rates_(weights.ofProcessor), least_(weights.least),
          work_(std::reduce(weights.workOfTask.begin(), weights.workOfTask.end())),
          isConfined_(group.processors.size() < rates_.size()) {
        std::ranges::sort(rates_, std::greater());
        rates_.resize(group.lanes());
        std::partial_sum(rates_.begin(), rates_.end(), rates_.begin());
    }

    WorkBound boundWithin(const Lanes& lanes, Time changeovers) const {
        const Time demand = work_ + changeovers * least_;
        const Time busy = divideRoundingUp(demand, rates_.back());
        WorkBound bound{.stage = group_.stage,
                        .jobs = static_cast<int>(group_.jobs.size()),
                        .head = lanes.heads.front(),
                        .work = divideRoundingUp(work_, rates_.back()),
                        .tail = lanes.tails.front(),
                        .processors = isConfined_ ? group_.processors : std::vector<int>(),
                        .isOneAtATime = group_.isOneAtATime};
        const Time end =
            firstEndWithRoom(lanes, demand, hours_.endOf(bound.head, busy) + bound.tail) - bound.tail;
        const Time open = hours_.workedBy(end) - hours_.workedBy(bound.head);
        bound.changeovers = busy - bound.work;
        bound.closed = end - bound.head - open;
        bound.idle = open - busy;
        return bound;
    }

private:
    Time firstEndWithRoom(const Lanes& lanes, Time demand, Time atLeast) const {
        Time tooSoon = atLeast - 1;
        Time step = 1;
        for (; roomUntil(lanes, tooSoon + step) < demand; step *= 2) {
            tooSoon += step;
        }
        for (step /= 2; step > 0; step /= 2) {
            tooSoon += roomUntil(lanes, tooSoon + step) < demand ? step : 0;
        }
        return tooSoon + 1;
    }

    /// Each lane's stretch lies within that of the lane before.
    Time roomUntil(const Lanes& lanes, Time makespan) const {
        const auto endOf = [&](std::size_t lane) { return makespan - lanes.tails[lane]; };
        Time room = 0;
        std::size_t lane = 0;
        for (; lane + 1 < lanes.heads.size() && lanes.heads[lane + 1] < endOf(lane + 1); ++lane) {
            room += room_.within(lanes.heads[lane], lanes.heads[lane + 1], rates_[lane]) +
                    room_.within(endOf(lane + 1), endOf(lane), rates_[lane]);
        }
        return room + room_.within(lanes.heads[lane], endOf(lane), rates_[lane]);
    }

    const TaskGroup& group_;
    const OpenHours& hours_;
    StageRoom room_;
    /// What the heaviest processor gives in a tick, the two heaviest, and so on.
    std::vector<Time> rates_;
    Time least_;
    Time work_;
    bool isConfined_;
};

void keepLarger(WorkBound& best, WorkBound other) {
    if (other.value() > best.value()) {
        best = std::move(other);
    }
}

class RuledStages {
public:
    RuledStages(const FixedWork& fixed, BoundEffort effort)
        : fixed_(fixed), instance_(fixed.instance()), effort_(effort),
          steps_((effort == BoundEffort::Full ? fullSteps : quickSteps) / instance_.stageCount()),
          followsTheClock_(dependsOnTheClock(instance_)) {}

    const WorkBound& best() const { return best_; }

    void addStage(StageId stage, const Interruption& interruption) {
        const TaskGroup all = groupOf(instance_, stage, freeJobsAt(fixed_, stage));
        if (WorkBound lastEnd = addGroup(all, steps_); lastEnd.jobs > 0) {
            lastEnds_.push_back(std::move(lastEnd));
        }
        if (all.lanes() > 1) {
            addGroup(wideTasksOf(instance_, all), steps_);
        }
        if (effort_ == BoundEffort::Quick) {
            return;
        }
        for (const TaskGroup& part : partsOf(all)) {
            if (!interrupts(interruption)) {
                addGroup(part, std::min(steps_, stepsForAPart));
            }
        }
    }

    /// A tail leaves out closed hours, and waits on the clock. So this follows each job from a stage's last
    /// end, for the latest of those first.
    void followLastEnds(const Interruption& interruption) {
        std::ranges::stable_sort(lastEnds_, std::greater(), &WorkBound::value);
        std::int64_t stepsLeft = steps_ * instance_.stageCount();
        for (WorkBound& bound : lastEnds_) {
            if (stepsLeft <= 0 || interrupts(interruption)) {
                return;
            }
            const Time end = bound.value() - bound.tail;
            Time makespan = never;
            for (const JobId job : freeJobsAt(fixed_, bound.stage)) {
                makespan = std::min(makespan, endOfJob({job, bound.stage}, end));
                stepsLeft -= stepsForATask * (instance_.stageCount() - bound.stage);
            }
            bound.tail = makespan - end;
            keepLarger(best_, bound);
        }
    }

private:
    // Some thousandths and some tenths of a second. Most plans need only a small part of that.
    static constexpr std::int64_t quickSteps = 1'000'000;
    static constexpr std::int64_t fullSteps = 40'000'000;
    static constexpr std::int64_t stepsForAPart = 20'000;
    static constexpr std::int64_t stepsForATask = 10;

    /// Returns when its last task ends at the soonest, with the least tail, if the clock matters.
    WorkBound addGroup(const TaskGroup& group, std::int64_t steps) {
        WorkBound lastEnd;
        if (group.jobs.empty()) {
            return lastEnd;
        }
        const StageId stage = group.stage;
        const Lanes lanes{
            leastForEachLane(instance_, group, [&](JobId job) { return fixed_.earliestStart(job, stage); }),
            leastForEachLane(instance_, group, [&](JobId job) { return instance_.task(job, stage).tail; })};
        const Time between =
            leastChangeoverTime(instance_, group, lanes.heads.front(), FirstChangeovers::Free, steps);
        const Time withFirst =
            beginsWithChangeovers(group)
                ? leastChangeoverTime(instance_, group, 0, FirstChangeovers::Counted, steps)
                : 0;
        for (const std::optional<ProcessorWeights>& weights :
             {std::optional(equalWeights(instance_, group)),
              balancedWeights(instance_, group, between, steps / stepsForATask)}) {
            if (!weights) {
                continue;
            }
            const WeighedGroup weighed(fixed_, group, *weights);
            keepLarger(best_, weighed.boundWithin(lanes, between));
            if (withFirst > between) {
                // A changeover need not wait for the job.
                const std::vector<Time> atOnce(lanes.heads.size(), instance_.now());
                keepLarger(best_, weighed.boundWithin({atOnce, lanes.tails}, withFirst));
            }
            if (followsTheClock_) {
                WorkBound end =
                    weighed.boundWithin({lanes.heads, std::vector<Time>(lanes.tails.size())}, between);
                end.tail = lanes.tails.front();
                keepLarger(lastEnd, std::move(end));
            }
        }
        return lastEnd;
    }

    /// Whether each processor's first task is one of the group, and may need a changeover.
    bool beginsWithChangeovers(const TaskGroup& group) const {
        const StageRules& rules = instance_.rules(group.stage);
        return !group.isOneAtATime &&
               std::ssize(group.jobs) +
                       std::ranges::count_if(instance_.tasksAt(group.stage), &Task::skipped) ==
                   instance_.jobCount() &&
               std::ranges::any_of(group.jobs, [&rules](JobId job) {
                   return rules.changeover(beforeFirstTask, rules.family(job)) > 0;
               });
    }

    std::vector<TaskGroup> partsOf(const TaskGroup& all) const {
        constexpr std::int64_t mostConfinements = 12;
        const std::int64_t stepsOfAGroup =
            (instance_.jobCount() + std::ssize(fixed_.load(all.stage).changes())) *
            (all.lanes() + stepsForATask);
        std::vector<TaskGroup> parts = confinedTasksOf(
            instance_, all, std::clamp<std::int64_t>(steps_ / stepsOfAGroup, 1, mostConfinements));
        for (std::size_t index = 0, confined = parts.size(); index < confined; ++index) {
            if (parts[index].lanes() > 1) {
                parts.push_back(wideTasksOf(instance_, parts[index]));
            }
        }
        const auto addLater = [&](const auto& timeOf) {
            TaskGroup part = all;
            std::ranges::stable_sort(part.jobs, std::greater(), timeOf);
            for (const std::size_t eighths : {7, 6, 4, 2}) {
                part.jobs.resize(all.jobs.size() * eighths / 8);
                parts.push_back(part);
            }
        };
        if (stepsOfAGroup < steps_) {
            addLater([&](JobId job) { return fixed_.earliestStart(job, all.stage); });
            addLater([&](JobId job) { return instance_.task(job, all.stage).tail; });
        }
        return parts;
    }

    /// If the task ends then, and the job meets no other on its way.
    Time endOfJob(TaskRef task, Time end) const {
        for (StageId next = task.stage + 1; next < instance_.stageCount(); ++next) {
            if (const Task& later = instance_.task(task.job, next); !later.skipped()) {
                const Time ready = instance_.readyAfter(task.job, task.stage, end);
                end = instance_.rules(next).hours().endOf(ready, later.duration);
                task.stage = next;
            }
        }
        return end;
    }

    const FixedWork& fixed_;
    const Instance& instance_;
    BoundEffort effort_;
    /// For each stage.
    std::int64_t steps_;
    bool followsTheClock_;
    WorkBound best_;
    std::vector<WorkBound> lastEnds_;
};

} // namespace

bool dependsOnTheClock(const Instance& instance) {
    using enum Feature;
    return !Features{ReleaseDates, Pins, Downtime, Changeovers, UnequalProcessors, Waits}.cover(
        featuresOf(instance, Objective::Makespan));
}

LowerBound ruledStageBound(const FixedWork& fixed, BoundEffort effort, const Interruption& interruption) {
    RuledStages stages(fixed, effort);
    for (StageId stage = 0; stage < fixed.instance().stageCount() && !interrupts(interruption); ++stage) {
        stages.addStage(stage, interruption);
    }
    stages.followLastEnds(interruption);
    const Time step = commonStepOfPlan(fixed.instance());
    return {.value = divideRoundingUp(stages.best().value(), step) * step,
            .term = BoundTerm::RuledStage,
            .work = stages.best()};
}

} // namespace cdads
