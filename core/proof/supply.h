#pragma once

#include "core/proof/least_idle.h"

#include <algorithm>

namespace cdads {

/// The jobs that start first at the stage of an IdleQuestion, in their order. It decides whether the earlier
/// stages can deliver them so early that little capacity lies idle.
///
/// It starts every task as early as it can, regardless of the earlier stages' processors. Where that
/// overloads one, it branches on which of the tasks waits for which.
class Supply {
public:
    enum class Until { LastStart, Horizon };

    /// All three must outlive it.
    Supply(const Instance& instance, const IdleQuestion& question, const Interruption& interruption);

    void push(JobId job);
    void pop();
    bool holds(JobId job) const { return std::ranges::find(jobs_, job) != jobs_.end(); }

    /// Whether they can all start before the horizon, with at most that much idle capacity.
    bool canKeep(Time idle, Until until);
    /// Once it is, no answer counts.
    bool wasInterrupted() const { return wasInterrupted_; }

    // After a yes.
    Time idleUntilHorizon() const;
    Opening opening() const { return {jobs_, earliest_}; }

    /// For one more job. Less than 0 if there is no room for any.
    Time latestNextStart(Time idle);
    /// Only after latestNextStart().
    Time earliestNextStart(const Task& task) const;

private:
    /// Indices of two tasks at one stage: the first ends before the second starts.
    struct Wait {
        int first;
        int second;
    };
    /// A task at the question's stage that has started.
    struct Running {
        Time end;
        int size;
        int weight;
    };

    int indexOf(int position, StageId stage) const { return position * width_ + stage; }
    bool timeForward(Time idle);
    bool timeLastStage(Time idle);
    Time latestStartWithin(Time idle) const;
    Time whenFree(int size) const;
    void advanceTo(Time time);
    bool timeBackward();
    std::optional<std::vector<Wait>> tightestChoice();
    bool findOverload(StageId stage, Time time);

    const Instance& instance_;
    const IdleQuestion& question_;
    const Interruption& interruption_;
    int width_;
    std::vector<JobId> jobs_;
    /// By index.
    std::vector<Task> tasks_;
    std::vector<Time> earliest_;
    std::vector<Time> latest_;
    /// By stage.
    std::vector<std::vector<Wait>> waits_;
    std::vector<int> overload_;
    /// The question's stage at the last start: the idle capacity so far, and the tasks by ascending end.
    Time now_ = 0;
    Time idle_ = 0;
    std::vector<Running> running_;
    bool wasInterrupted_ = false;
};

} // namespace cdads
