#pragma once

#include "core/model/instance.h"
#include "core/model/schedule.h"

#include <memory>

namespace cdads {

/// The best schedule so far, ready to be handed out at any moment. It is the only door out of the search,
/// and the checker stands in it.
class Incumbent {
public:
    explicit Incumbent(const Instance& instance) : instance_(instance) {}

    /// Null, and `never`, until there is one.
    const std::shared_ptr<const Schedule>& schedule() const { return schedule_; }
    Time makespan() const { return schedule_ ? schedule_->makespan() : never; }

    /// Keeps the schedule if it is shorter, and says so. Throws std::logic_error if it is invalid.
    bool offer(Schedule schedule);

private:
    const Instance& instance_;
    std::shared_ptr<const Schedule> schedule_;
};

} // namespace cdads
