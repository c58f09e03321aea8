#include "core/proof/least_idle.h"

#include "core/proof/supply.h"

#include <algorithm>
#include <tuple>

namespace cdads {
namespace {

class IdleSearch {
public:
    IdleSearch(const Instance& instance, const IdleQuestion& question, const Interruption& interruption)
        : question_(question), tasks_(instance.tasksAt(question.stage)),
          supply_(instance, question, interruption), best_{question.atMost} {
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            // Leaving out a job that fills nothing only makes way for the others.
            if (question.weights.ofSize[tasks_[job].size] > 0 && tasks_[job].head < question.horizon) {
                candidates_.push_back(job);
            }
        }
    }

    std::optional<LeastIdle> run() {
        std::vector<Level> path{expand()};
        while (!path.empty() && best_.idle > question_.atLeast && !supply_.wasInterrupted()) {
            if (path.back().empty()) {
                path.pop_back();
                if (!path.empty()) {
                    supply_.pop();
                }
                continue;
            }
            supply_.push(path.back().back().job);
            path.back().pop_back();
            if (supply_.canKeep(best_.idle - 1, Supply::Until::LastStart)) {
                path.push_back(expand());
            } else {
                supply_.pop();
            }
        }
        return supply_.wasInterrupted() ? std::nullopt : std::optional(best_);
    }

private:
    struct Branch {
        Time start;
        Time fill;
        JobId job;
    };
    /// The jobs that may start next, the most promising last.
    using Level = std::vector<Branch>;

    /// Tries to end the order here, and lists the ways to go on.
    Level expand() {
        while (best_.idle > question_.atLeast && supply_.canKeep(best_.idle - 1, Supply::Until::Horizon)) {
            best_ = {supply_.idleUntilHorizon(), supply_.opening()};
        }
        Level level;
        const Time latest = supply_.latestNextStart(best_.idle - 1);
        for (const JobId job : candidates_) {
            const Task& task = tasks_[job];
            if (const Time start = supply_.earliestNextStart(task); start <= latest && !supply_.holds(job)) {
                level.push_back(
                    {start,
                     std::min(task.duration, question_.horizon - start) * question_.weights.ofSize[task.size],
                     job});
            }
        }
        std::ranges::sort(level, {}, [](const Branch& branch) {
            return std::tuple(-branch.start, branch.fill, branch.job);
        });
        return level;
    }

    const IdleQuestion& question_;
    std::span<const Task> tasks_;
    std::vector<JobId> candidates_;
    Supply supply_;
    LeastIdle best_;
};

} // namespace

Time idleUntil(const Instance& instance, const StartTimes& starts, const IdleQuestion& question) {
    Time idle = question.horizon * question.weights.capacity;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        const Task& task = instance.task(job, question.stage);
        idle -= question.weights.ofSize[task.size] *
                std::clamp<Time>(question.horizon - starts.at(question.stage)[job], 0, task.duration);
    }
    return idle;
}

std::optional<LeastIdle> leastIdle(const Instance& instance, const IdleQuestion& question,
                                   const Interruption& interruption) {
    return IdleSearch(instance, question, interruption).run();
}

} // namespace cdads
