#pragma once

#include "core/constraints/score.h"
#include "core/model/instance.h"
#include "core/model/schedule.h"

#include <memory>

namespace cdads {

/// The best schedule so far. It runs the checker on every schedule before it is published.
class Incumbent {
public:
    explicit Incumbent(const Instance& instance, Objective objective = Objective::Makespan)
        : instance_(instance), objective_(objective) {}

    /// Null, `never` and noScore until there is one.
    const std::shared_ptr<const Schedule>& schedule() const { return schedule_; }
    Time makespan() const { return score_.makespan; }
    const Score& score() const { return score_; }

    /// Keeps the schedule if it is better, and says so. Throws std::logic_error if it is invalid.
    bool offer(Schedule schedule);

private:
    const Instance& instance_;
    Objective objective_;
    std::shared_ptr<const Schedule> schedule_;
    Score score_ = noScore;
};

} // namespace cdads
