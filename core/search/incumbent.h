#pragma once

#include "core/generation/mirror.h"
#include "core/generation/start_times.h"

#include <memory>
#include <optional>

namespace cdads {

/// The best schedule so far. It is the only door out of the search, and the checker stands in it.
class Incumbent {
public:
    explicit Incumbent(const Instance& instance) : instance_(instance) {}

    bool exists() const { return starts_.has_value(); }
    /// `never` until there is a schedule.
    Time makespan() const { return makespan_; }

    /// Keeps the start times if they are shorter, and says so. Backward ones belong to the mirror.
    bool offer(const StartTimes& starts, Time makespan, Direction direction);

    /// Names the processors, on first demand. Throws std::logic_error rather than return an invalid one.
    std::shared_ptr<const Schedule> schedule();

private:
    const Instance& instance_;
    std::optional<StartTimes> starts_;
    Time makespan_ = never;
    Direction direction_ = Direction::Forward;
    std::shared_ptr<const Schedule> schedule_;
};

} // namespace cdads
