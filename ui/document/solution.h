#pragma once

#include "core/solve.h"

#include <memory>

namespace cdads::ui {

/// A schedule together with the instance that it is for, so that a view is consistent while the document
/// has already moved on. Copies are cheap.
struct Solution {
    std::shared_ptr<const Instance> instance;
    Result result;

    const Schedule& schedule() const { return *result.schedule; }
};

/// The schedule that is shown before any search. CDADS+ starts from it or from a better one, so pressing
/// Solve never begins with a longer one.
inline SolveOptions quickScheduleOptions(const Instance& instance) {
    // A shop of classroom size opens on the paper's first rule, as in the lessons. Solve proves it at once.
    constexpr int mostJobsOfAClassroom = 10;
    return {.method = instance.jobCount() <= mostJobsOfAClassroom ? "rule" : "cdads-plus", .evaluations = 1};
}

} // namespace cdads::ui
