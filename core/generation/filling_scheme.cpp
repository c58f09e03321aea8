#include "core/generation/filling_scheme.h"

#include "core/model/averages.h"

#include <algorithm>
#include <numeric>
#include <queue>

namespace cdads {
namespace {

/// A task, at its job's place in the ranking.
struct RankedTask {
    Time duration = 0;
    int size = 0;
};

/// The ranks of a stage's waiting tasks: the best few in order, and the others in a heap.
class RankQueue {
public:
    void add(int rank) {
        if (!front_.empty() && rank < front_.back()) {
            front_.insert(std::ranges::lower_bound(front_, rank), rank);
        } else {
            others_.push(rank);
        }
    }

    const std::vector<int>& best(std::size_t count) {
        for (; front_.size() > count; front_.pop_back()) {
            others_.push(front_.back());
        }
        for (; front_.size() < count && !others_.empty(); others_.pop()) {
            front_.push_back(others_.top());
        }
        return front_;
    }

    /// One of the last best().
    void remove(int rank) { front_.erase(std::ranges::lower_bound(front_, rank)); }

private:
    std::vector<int> front_;
    std::priority_queue<int, std::vector<int>, std::greater<>> others_;
};

class RunningTasks {
public:
    explicit RunningTasks(int processors) : free_(processors), countOfSize_(processors + 1) {}

    int free() const { return free_; }
    /// 0 if none runs.
    int widest() const { return widest_; }
    Time nextEnd() const { return ends_.empty() ? never : ends_.back().first; }

    /// Only for more than are free now.
    Time whenFree(int processors) const {
        auto task = ends_.rbegin();
        for (int freed = free_ + task->second; freed < processors; freed += task->second) {
            ++task;
        }
        return task->first;
    }

    void start(Time end, int size) {
        ends_.emplace(std::ranges::lower_bound(ends_, std::pair(end, size), std::greater()), end, size);
        free_ -= size;
        ++countOfSize_[size];
        widest_ = std::max(widest_, size);
    }

    void finishUntil(Time now) {
        for (; nextEnd() <= now; ends_.pop_back()) {
            free_ += ends_.back().second;
            --countOfSize_[ends_.back().second];
        }
        while (widest_ > 0 && countOfSize_[widest_] == 0) {
            --widest_;
        }
    }

private:
    /// With their sizes, the latest first.
    std::vector<std::pair<Time, int>> ends_;
    int free_;
    std::vector<int> countOfSize_;
    int widest_ = 0;
};

class StageFilling {
public:
    StageFilling(const Instance& instance, const FillingRule& rule, StageId stage,
                 const PriorityList& ranking)
        : rule_(rule), ranking_(ranking), processors_(instance.processors(stage)), reach_(rule.reach[stage]),
          running_(processors_) {
        tasks_.reserve(ranking.size());
        for (const JobId job : ranking) {
            tasks_.push_back({instance.task(job, stage).duration, instance.task(job, stage).size});
        }
    }

    /// Both are by job. `ready` becomes the time at which the job leaves the stage.
    void run(std::span<Time> ready, std::span<Time> starts) {
        std::vector<std::pair<Time, int>> arrivals;
        for (int rank = 0; rank < std::ssize(tasks_); ++rank) {
            if (tasks_[rank].size > 0) {
                arrivals.emplace_back(ready[ranking_[rank]], rank);
            }
        }
        std::ranges::sort(arrivals);
        left_ = static_cast<int>(arrivals.size());
        arrivals.emplace_back(never, 0);
        for (auto arrival = arrivals.begin(); left_ > 0;) {
            now_ = std::min(running_.free() > 0 ? arrival->first : never, running_.nextEnd());
            for (; arrival->first <= now_; ++arrival) {
                queue_.add(arrival->second);
            }
            running_.finishUntil(now_);
            for (int rank = 0; running_.free() > 0 && (rank = choose()) != nobody; ++started_, --left_) {
                queue_.remove(rank);
                starts[ranking_[rank]] = now_;
                ready[ranking_[rank]] = now_ + tasks_[rank].duration;
                running_.start(now_ + tasks_[rank].duration, tasks_[rank].size);
            }
        }
    }

private:
    static constexpr int nobody = -1;

    int choose() {
        const double reach = std::min({reach_, 2 + started_ * rule_.rampUp, 2 + left_ * rule_.rampDown});
        const std::vector<int>& candidates = queue_.best(static_cast<std::size_t>(std::max(reach, 1.0)));
        // Narrow tasks are needed to fill up wide ones, so they do not take a place that a wider one could
        // have.
        const int widest = widestUpTo(std::max(running_.free(), processors_ - running_.widest()), candidates);
        if (widest == nobody || tasks_[widest].size <= running_.free()) {
            return widest;
        }
        return bestBefore(tasks_[widest].size, candidates);
    }

    int widestUpTo(int size, std::span<const int> candidates) const {
        int widest = nobody;
        for (int found = 0; const int rank : candidates) {
            if (tasks_[rank].size > found && tasks_[rank].size <= size) {
                widest = rank;
                found = tasks_[rank].size;
                if (found == size) {
                    break;
                }
            }
        }
        return widest;
    }

    /// The task that best fills the gap until so many processors are free, if any is worth it.
    int bestBefore(int wanted, std::span<const int> candidates) const {
        const Time gap = running_.whenFree(wanted) - now_;
        int best = nobody;
        double most = 0;
        for (const int rank : candidates) {
            const auto [duration, size] = tasks_[rank];
            const double gain =
                static_cast<double>(size * std::min(duration, gap)) -
                static_cast<double>(std::max<Time>(0, duration - gap) * (wanted - size)) * rule_.overhang;
            if (size <= running_.free() && gain > most) {
                most = gain;
                best = rank;
            }
        }
        return best;
    }

    const FillingRule& rule_;
    const PriorityList& ranking_;
    int processors_;
    double reach_;
    std::vector<RankedTask> tasks_;
    RankQueue queue_;
    RunningTasks running_;
    Time now_ = 0;
    int started_ = 0;
    int left_ = 0;
};

} // namespace

FillingRule queueBuildingRule(const Instance& instance, double reach) {
    const int stages = instance.stageCount();
    FillingRule rule{std::vector<double>(stages), std::vector<double>(stages, reach)};
    for (StageId stage = 0; stage < stages; ++stage) {
        rule.weights[stage] = (stages - 1 - 2.0 * stage) / stages;
    }
    return rule;
}

PriorityList rankJobs(const Instance& instance, const FillingRule& rule) {
    std::vector<double> keys(instance.jobCount());
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        const double weight = rule.weights[stage] / instance.processors(stage);
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            keys[job] += weight * static_cast<double>(instance.task(job, stage).energy());
        }
    }
    const double meanLength =
        std::max(1.0, meanDuration(instance) * instance.taskCount() / instance.jobCount());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        constexpr double leastFactor = 0.1;
        keys[job] *= std::max(
            leastFactor, 1 + rule.outwards * (1 - static_cast<double>(instance.length(job)) / meanLength));
    }
    PriorityList list(instance.jobCount());
    std::iota(list.begin(), list.end(), 0);
    std::ranges::stable_sort(list, {}, [&keys](JobId job) { return keys[job]; });
    return list;
}

std::optional<Timetable> fillStages(const Instance& instance, const FillingRule& rule,
                                    const Interruption& interruption) {
    const PriorityList ranking = rankJobs(instance, rule);
    Timetable timetable{StartTimes(instance)};
    std::vector<Time> ready(instance.jobCount(), 0);
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        if (interrupts(interruption)) {
            return std::nullopt;
        }
        StageFilling(instance, rule, stage, ranking).run(ready, timetable.starts.at(stage));
    }
    timetable.makespan = std::ranges::max(ready);
    return timetable;
}

} // namespace cdads
