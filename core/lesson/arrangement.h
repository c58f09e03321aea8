#pragma once

#include "core/solve.h"

namespace cdads {

/// A schedule as a student makes it: an order for each stage. Each task starts as early as it can, but not
/// before the task ahead of it in that order. Some such orders give an optimum.
class Arrangement {
public:
    /// Every stage takes the jobs by their numbers. The instance must outlive the arrangement.
    explicit Arrangement(const Instance& instance);

    /// The jobs that visit the stage.
    const std::vector<JobId>& order(StageId stage) const { return orders_[stage]; }
    const Schedule& schedule() const { return schedule_; }

    Arrangement moved(StageId stage, int from, int to) const;

    /// The place in the stage's order at which the job now at `from` would start nearest to `start`.
    int placeToStartAt(StageId stage, int from, Time start) const;

    struct Move {
        StageId stage = 0;
        int from = 0;
        int to = 0;
    };
    /// The single move that shortens the schedule most. Nothing if none does.
    std::optional<Move> bestMove() const;

private:
    void place();

    const Instance* instance_;
    std::vector<std::vector<JobId>> orders_;
    Schedule schedule_;
};

/// The result to beat in a small shop; the same on every run.
Result solveForClass(const Instance& instance);

/// Takes one element out, and puts it in so that it has the index `to`.
void moveWithin(std::vector<JobId>& jobs, int from, int to);

} // namespace cdads
