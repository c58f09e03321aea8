#include "core/constraints/ruled_tardiness.h"

#include "core/bounds/changeover_bound.h"
#include "core/bounds/processor_weights.h"
#include "core/constraints/stage_room.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <queue>

namespace cdads {
namespace {

struct DueTask {
    JobId job = 0;
    int weight = 0;
    Time head = 0;
    Time duration = 0;
    /// In weighted processor time.
    Time work = 0;
    /// If it ends later, its job is later by as much than both its due date and its earliest end.
    Time due = 0;
};

/// The tasks of a group, whose jobs all have due dates, in the room of their stage.
class DueQueue {
public:
    DueQueue(const FixedWork& fixed, const TaskGroup& group, const ProcessorWeights& weights)
        : instance_(fixed.instance()), group_(group), room_(fixed, group.stage, weights.ofProcessor),
          leastWeight_(weights.least) {
        for (std::size_t index = 0; index < group.jobs.size(); ++index) {
            const JobId job = group.jobs[index];
            const Task& task = instance_.task(job, group.stage);
            tasks_.push_back({job, instance_.weight(job), fixed.earliestStart(job, group.stage),
                              task.duration, weights.workOfTask[index],
                              std::max(*instance_.due(job), fixed.earliestEnd(job)) - task.tail});
        }
        std::ranges::stable_sort(tasks_, {}, &DueTask::head);
    }

    /// A job of weight 3 counts among those of weight 1 or more, 2 or more, and 3 or more. Each such level
    /// has a bound of its own.
    Time byLevelsOfWeight(std::size_t mostLevels) const {
        std::vector<int> weights(tasks_.size());
        std::ranges::transform(tasks_, weights.begin(), &DueTask::weight);
        std::ranges::sort(weights);
        weights.erase(std::unique(weights.begin(), weights.end()), weights.end());
        const std::size_t levels = std::min(mostLevels, weights.size());
        Time total = 0;
        int below = 0;
        for (std::size_t level = 0; level < levels; ++level) {
            const int weight = weights[level * weights.size() / levels];
            total += (weight - below) * byRank(weight);
            below = weight;
        }
        return total;
    }

    /// Tardiness is at least any share, up to its weight, of a job's lateness. For given shares, the best
    /// order of tasks that may be interrupted is known. A subgradient method seeks the shares.
    Time bySharesOfLateness(int rounds) const {
        constexpr double firstChange = 0.35;
        // Far more than the rounding errors of these sums can come to.
        constexpr double margin = 1e-9;
        std::vector<double> shares(tasks_.size());
        std::ranges::transform(tasks_, shares.begin(), &DueTask::weight);
        double best = 0;
        for (int round = 0; round < rounds; ++round) {
            std::vector<double> lateness = meanBusyTimes(shares);
            double value = 0;
            double spread = 1;
            for (std::size_t index = 0; index < tasks_.size(); ++index) {
                lateness[index] =
                    (1 - margin) * (lateness[index] + static_cast<double>(tasks_[index].duration) / 2) -
                    static_cast<double>(tasks_[index].due);
                value += shares[index] * lateness[index];
                spread += std::abs(lateness[index]) / static_cast<double>(tasks_.size());
            }
            best = std::max(best, value);
            const double left = 1 - static_cast<double>(round) / rounds;
            for (std::size_t index = 0; index < tasks_.size(); ++index) {
                const double weight = tasks_[index].weight;
                const double change =
                    firstChange * left * left * std::clamp(lateness[index] / spread, -2.0, 2.0);
                shares[index] = std::clamp(shares[index] + change * weight, 0.0, weight);
            }
        }
        return static_cast<Time>(std::ceil(best));
    }

private:
    /// The k-th task to end needs the k smallest amounts of work done, and at best it has the k-th due date.
    Time byRank(int leastJobWeight) const {
        TaskGroup counted{.stage = group_.stage, .processors = group_.processors};
        std::vector<Time> works;
        std::vector<Time> dues;
        Time head = never;
        for (const DueTask& task : tasks_) {
            if (task.weight >= leastJobWeight) {
                counted.jobs.push_back(task.job);
                works.push_back(task.work);
                dues.push_back(task.due);
                head = std::min(head, task.head);
            }
        }
        std::ranges::sort(works);
        std::ranges::sort(dues);
        const std::vector<Time> changeovers = leastChangeoverTimeByCount(instance_, counted, head);
        Time work = 0;
        Time tardiness = 0;
        for (std::size_t rank = 0; rank < works.size(); ++rank) {
            work += works[rank];
            const Time demand = work + changeovers[rank] * leastWeight_;
            tardiness += demand > 0 ? std::max<Time>(0, room_.finish(head, demand) - dues[rank]) : 0;
        }
        return tardiness;
    }

    /// When each task is worked on, on average, if all processors always serve the task that has arrived with
    /// the largest share for its work. No schedule has a smaller sum of shares times these.
    std::vector<double> meanBusyTimes(const std::vector<double>& shares) const {
        std::vector<double> means(tasks_.size());
        std::vector<Time> left(tasks_.size());
        std::priority_queue<std::pair<double, std::size_t>> waiting;
        Time used = 0;
        for (std::size_t next = 0; next < tasks_.size(); ++next) {
            used = std::max(used, room_.before(tasks_[next].head));
            left[next] = tasks_[next].work;
            if (left[next] > 0) {
                waiting.emplace(shares[next] / static_cast<double>(left[next]), next);
            }
            const Time arrival = next + 1 < tasks_.size() ? room_.before(tasks_[next + 1].head) : never;
            while (!waiting.empty() && used < arrival) {
                const std::size_t served = waiting.top().second;
                const Time piece = std::min(left[served], arrival - used);
                const double middle = room_.resumeAfter(used) +
                                      static_cast<double>(piece) / static_cast<double>(room_.fullRate()) / 2;
                means[served] +=
                    middle * static_cast<double>(piece) / static_cast<double>(tasks_[served].work);
                used += piece;
                if ((left[served] -= piece) == 0) {
                    waiting.pop();
                }
            }
        }
        return means;
    }

    const Instance& instance_;
    const TaskGroup& group_;
    StageRoom room_;
    Time leastWeight_;
    /// By ascending head.
    std::vector<DueTask> tasks_;
};

} // namespace

Time queueingTardiness(const FixedWork& fixed, StageId stage) {
    // The effort falls with the size of the plan, which keeps all stages together to a fraction of a second.
    constexpr int looksAtTasks = 400'000;
    constexpr int mostRounds = 50;
    constexpr int mostLevels = 6;
    const Instance& instance = fixed.instance();
    TaskGroup group = groupOf(instance, stage, freeJobsAt(fixed, stage));
    std::erase_if(group.jobs, [&](JobId job) { return !instance.due(job) || instance.weight(job) == 0; });
    if (group.jobs.empty()) {
        return 0;
    }
    const int rounds = std::clamp(looksAtTasks / instance.taskCount(), 1, mostRounds);
    const auto boundUnder = [&](const ProcessorWeights& weights) {
        const DueQueue queue(fixed, group, weights);
        return std::max(queue.byLevelsOfWeight(std::min(rounds, mostLevels)),
                        queue.bySharesOfLateness(rounds));
    };
    const std::optional<ProcessorWeights> balanced =
        balancedWeights(instance, group, 0, looksAtTasks / instance.stageCount());
    return std::max(boundUnder(equalWeights(instance, group)), balanced ? boundUnder(*balanced) : 0);
}

} // namespace cdads
