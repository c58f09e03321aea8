#include "core/search/incumbent.h"

#include "core/model/checker.h"

#include <stdexcept>

namespace cdads {

bool Incumbent::offer(Schedule schedule) {
    const Score score = scoreOf(instance_, schedule, objective_);
    if (!(score < score_)) {
        return false;
    }
    const std::vector<Violation> violations = checkSchedule(instance_, schedule);
    if (!violations.empty()) {
        throw std::logic_error("the solver made an invalid schedule: " + violations.front().message);
    }
    schedule_ = std::make_shared<const Schedule>(std::move(schedule));
    score_ = score;
    return true;
}

} // namespace cdads
