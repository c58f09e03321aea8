#include "core/search/incumbent.h"

#include "core/generation/processor_assignment.h"
#include "core/model/checker.h"

#include <stdexcept>

namespace cdads {

bool Incumbent::offer(const StartTimes& starts, Time makespan, Direction direction) {
    if (makespan >= makespan_) {
        return false;
    }
    starts_ = direction == Direction::Forward ? starts : reflect(instance_, starts, makespan);
    makespan_ = makespan;
    direction_ = direction;
    schedule_.reset();
    return true;
}

std::shared_ptr<const Schedule> Incumbent::schedule() {
    if (!schedule_) {
        Schedule schedule = assignProcessors(instance_, starts_.value());
        if (direction_ == Direction::Backward) {
            schedule = shiftLeft(instance_, schedule);
        }
        const std::vector<Violation> violations = checkSchedule(instance_, schedule, {.makespan = makespan_});
        if (!violations.empty()) {
            throw std::logic_error("the solver made an invalid schedule: " + violations.front().message);
        }
        schedule_ = std::make_shared<const Schedule>(std::move(schedule));
    }
    return schedule_;
}

} // namespace cdads
