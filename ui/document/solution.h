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

/// The schedule that is shown before any search. It is the one that CDADS starts from, so that pressing
/// Solve never begins with a longer one.
inline SolveOptions quickScheduleOptions() {
    return {.method = "rule", .evaluations = 1};
}

} // namespace cdads::ui
