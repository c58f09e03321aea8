#pragma once

#include "core/io/base/table_source.h"
#include "core/solve.h"

#include <vector>

namespace cdads {

struct SavedSchedule {
    std::string name{};
    Result result{};
    /// The version of the plan that it is for; null for the document's own.
    std::shared_ptr<const Instance> plan{};
};

/// What a document holds besides its instance.
struct SavedWork {
    /// Each has passed the checker. The first is the one to show, if it is for the document's plan.
    std::vector<SavedSchedule> schedules{};
    /// The method, the time limit and the paper's knobs.
    std::optional<SolveOptions> solver{};
    std::optional<TableSource> source{};

    /// Null if there is none.
    const Result* shown() const {
        return schedules.empty() || schedules.front().plan ? nullptr : &schedules.front().result;
    }
    bool isEmpty() const { return schedules.empty() && !solver && !source; }
};

} // namespace cdads
