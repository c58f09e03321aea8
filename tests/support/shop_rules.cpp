#include "tests/support/shop_rules.h"

#include "tests/support/naive_rules.h"
#include "tests/support/shops.h"

#include <algorithm>
#include <bit>
#include <set>

namespace cdads::testing {
namespace {

/// What a processor has done last.
struct LastTask {
    JobId job = NaiveRules::nobody;
    Time end = 0;

    bool operator<(const LastTask& other) const {
        return std::tie(job, end) < std::tie(other.job, other.end);
    }
};

/// One stage while tasks are appended to its processors.
struct GrowingStage {
    std::vector<LastTask> processors;
    /// By job: when it is ready, or once its task is placed, when that ends.
    std::vector<Time> times;

    bool operator<(const GrowingStage& other) const {
        return std::tie(processors, times) < std::tie(other.processors, other.times);
    }
};

class NaivePlanner {
public:
    explicit NaivePlanner(const Instance& instance) : instance_(instance), rules_(instance) {}

    const NaiveRules& rules() const { return rules_; }

    GrowingStage emptyStage(StageId stage, std::vector<Time> ready) const {
        return {std::vector<LastTask>(instance_.processors(stage)), std::move(ready)};
    }

    std::vector<Time> releases() const {
        std::vector<Time> times(instance_.jobCount());
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            times[job] = hasTaskFrom({job, 0}) ? ticks(instance_.data().jobs[job].release) : 0;
        }
        return times;
    }

    /// The end, if the task may start then on those processors.
    std::optional<Time> endIfAllowed(const GrowingStage& stage, TaskRef task, const std::vector<int>& held,
                                     Time start) const {
        const std::optional<Time> duration = rules_.duration(task, held);
        const PinData* pin = rules_.pin(task);
        if (!duration || start < stage.times[task.job] || !rules_.isOpen(task.stage, start) ||
            (pin != nullptr &&
             (start != ticks(pin->start) || (!pin->processors.empty() && pin->processors != held)))) {
            return std::nullopt;
        }
        const Time end = rules_.endOf(task.stage, start, *duration);
        const Time first = pin != nullptr ? 0 : ticks(instance_.data().now);
        for (const int processor : held) {
            const LastTask last = stage.processors[processor];
            const Time begin = rules_.beginBefore(task.stage, start, rules_.changeover(last.job, task));
            if (begin < std::max(first, last.end) || rules_.isDown(task.stage, processor, begin, end)) {
                return std::nullopt;
            }
        }
        return end;
    }

    /// At the first start that is allowed, and returns that. Nothing if there is none.
    std::optional<Time> append(GrowingStage& stage, TaskRef task, const std::vector<int>& held) const {
        if (!rules_.duration(task, held)) {
            return std::nullopt;
        }
        const PinData* pin = rules_.pin(task);
        Time start = stage.times[task.job];
        for (const int processor : held) {
            start = std::max(start, stage.processors[processor].end);
        }
        for (start = pin != nullptr ? ticks(pin->start) : start;; ++start) {
            if (const std::optional<Time> end = endIfAllowed(stage, task, held, start)) {
                place(stage, task.job, held, *end);
                return start;
            }
            if (pin != nullptr) {
                return std::nullopt;
            }
        }
    }

    static void place(GrowingStage& stage, JobId job, const std::vector<int>& held, Time end) {
        stage.times[job] = end;
        for (const int processor : held) {
            stage.processors[processor] = {job, end};
        }
    }

    /// Adds the waits, but none after a job's last task.
    std::vector<Time> readyAfter(StageId stage, std::vector<Time> ends) const {
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            if (rules_.size({job, stage}) > 0 && hasTaskFrom({job, stage + 1})) {
                ends[job] = rules_.readyAfter({job, stage}, ends[job]);
            }
        }
        return ends;
    }

private:
    Time ticks(Decimal time) const { return instance_.scale().toTicks(time); }

    bool hasTaskFrom(TaskRef task) const {
        while (task.stage < instance_.stageCount() && rules_.size(task) == 0) {
            ++task.stage;
        }
        return task.stage < instance_.stageCount();
    }

    const Instance& instance_;
    NaiveRules rules_;
};

std::vector<std::vector<int>> subsetsOf(int processors, int size) {
    std::vector<std::vector<int>> subsets;
    for (unsigned mask = 1; mask < 1U << processors; ++mask) {
        if (std::popcount(mask) == size) {
            std::vector<int>& subset = subsets.emplace_back();
            for (unsigned left = mask; left != 0; left &= left - 1) {
                subset.push_back(std::countr_zero(left));
            }
        }
    }
    return subsets;
}

/// Every way to append all tasks to each of the stages. A set of placed jobs is complete before any larger
/// one.
std::set<GrowingStage> completionsOf(const NaivePlanner& planner, const Instance& instance, StageId stage,
                                     std::set<GrowingStage> empty) {
    std::vector<std::set<GrowingStage>> byPlacedJobs(1U << instance.jobCount());
    byPlacedJobs.front() = std::move(empty);
    unsigned all = 0;
    for (unsigned placed = 0; placed < byPlacedJobs.size(); ++placed) {
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            const int size = planner.rules().size({job, stage});
            all |= size > 0 ? 1U << job : 0;
            const int sizeToPlace = (placed >> job & 1U) == 0 ? size : 0;
            for (const std::vector<int>& held : subsetsOf(instance.processors(stage), sizeToPlace)) {
                for (GrowingStage grown : byPlacedJobs[placed]) {
                    if (planner.append(grown, {job, stage}, held)) {
                        byPlacedJobs[placed | 1U << job].insert(std::move(grown));
                    }
                }
            }
        }
    }
    return byPlacedJobs[all];
}

/// Being ready sooner never harms a job.
std::vector<std::vector<Time>> undominated(const std::set<std::vector<Time>>& outcomes) {
    std::vector<std::vector<Time>> kept;
    for (const std::vector<Time>& times : outcomes) {
        if (std::ranges::none_of(kept, [&times](const std::vector<Time>& other) {
                return std::ranges::equal(other, times, std::less_equal());
            })) {
            kept.push_back(times);
        }
    }
    return kept;
}

bool holdsProperProcessors(const Instance& instance, const ScheduledTask& task, int size) {
    const std::vector<int> held = processorsIn(task.processors);
    return size > 0 && std::ssize(held) == size && held.front() >= 0 &&
           held.back() < instance.processors(task.stage) &&
           std::ranges::adjacent_find(held, std::greater_equal()) == held.end();
}

} // namespace

bool obeysShopRules(const Instance& instance, const Schedule& schedule) {
    const NaivePlanner planner(instance);
    std::vector<Time> ready = planner.releases();
    std::size_t checked = 0;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        GrowingStage growing = planner.emptyStage(stage, ready);
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            const int expected = planner.rules().size({job, stage}) > 0 ? 1 : 0;
            if (std::ranges::count(schedule.tasksAt(stage), job, &ScheduledTask::job) != expected) {
                return false;
            }
        }
        for (const ScheduledTask& task : schedule.tasksAt(stage)) {
            const std::vector<int> held = processorsIn(task.processors);
            if (task.job < 0 || task.job >= instance.jobCount() ||
                !holdsProperProcessors(instance, task, planner.rules().size({task.job, stage})) ||
                planner.endIfAllowed(growing, {task.job, stage}, held, task.start) != task.end) {
                return false;
            }
            NaivePlanner::place(growing, task.job, held, task.end);
            ++checked;
        }
        ready = planner.readyAfter(stage, growing.times);
    }
    return checked == schedule.tasks().size();
}

Score bruteForceWithShopRules(const Instance& instance, Objective objective) {
    const NaivePlanner planner(instance);
    std::vector<std::vector<Time>> outcomes{planner.releases()};
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        std::set<GrowingStage> empty;
        for (const std::vector<Time>& ready : outcomes) {
            empty.insert(planner.emptyStage(stage, ready));
        }
        std::set<std::vector<Time>> next;
        for (const GrowingStage& complete : completionsOf(planner, instance, stage, std::move(empty))) {
            next.insert(planner.readyAfter(stage, complete.times));
        }
        outcomes = undominated(next);
    }
    Score best = noScore;
    for (const std::vector<Time>& ends : outcomes) {
        Score score{0, 0, std::ranges::max(ends)};
        for (JobId job = 0; job < instance.jobCount() && objective == Objective::Tardiness; ++job) {
            if (const JobData& given = instance.data().jobs[job]; given.due) {
                score.tardiness +=
                    given.weight * std::max<Time>(0, ends[job] - instance.scale().toTicks(*given.due));
            }
        }
        best = std::min(best, score);
    }
    return best;
}

Schedule randomScheduleWithShopRules(const Instance& instance, Random& random) {
    const NaivePlanner planner(instance);
    std::vector<ScheduledTask> tasks;
    std::vector<Time> ready = planner.releases();
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        GrowingStage growing = planner.emptyStage(stage, ready);
        for (const JobId job : randomList(random, instance.jobCount())) {
            std::vector<int> held = randomList(random, instance.processors(stage));
            std::erase_if(held, [&](int each) { return !planner.rules().duration({job, stage}, {each}); });
            held.resize(planner.rules().size({job, stage}));
            std::ranges::sort(held);
            if (!held.empty()) {
                growing.times[job] += std::max(0, random.between(-6, 2));
                const Time start = planner.append(growing, {job, stage}, held).value();
                tasks.push_back({job, stage, start, growing.times[job], rangesOf(held)});
            }
        }
        ready = planner.readyAfter(stage, growing.times);
    }
    return Schedule(std::move(tasks));
}

} // namespace cdads::testing
