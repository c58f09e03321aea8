#pragma once

#include "core/solve.h"

#include <functional>

namespace cdads {

/// The plan with one more or one fewer processor at a stage, after a search. An added processor takes each
/// task's `duration`. The one that goes is the stage's last; it still finishes the work that it has begun.
struct Variant {
    StageId stage = 0;
    /// +1 or -1.
    int change = 0;
    /// Why there is no such plan or no schedule for it; empty if there is.
    std::string obstacle{};
    Time makespan = 0;
    Time bound = 0;
    int lateJobs{};
    /// Without weights.
    Time tardiness{};
    /// What the search aimed at first, under the tardiness objective.
    TardinessFigures weighted{};
    /// The obstacle is only that no schedule was found.
    bool mayBePossible{};
};

struct WhatIf {
    /// Of the plan as it is, searched as long as each variant. Its change is 0.
    Variant base{};
    /// By stage, one more before one fewer; only those that are done.
    std::vector<Variant> variants{};
    Objective objective{};

    /// How much worse than the plan it is, in the first aim of the searches. A gain is below 0.
    Time effectOf(const Variant& variant) const;
    /// Whether the best possible values of that aim are known to differ, or to be equal. If not, the
    /// difference lies within the gaps of the two searches.
    bool isCertain(const Variant& variant) const;
};

/// Searches the plan and each variant with these options, from `schedule` where that stays valid. `report`
/// is called after each. A stop ends it early. The searches aim at the makespan, whatever the options say.
WhatIf studyProcessors(const std::shared_ptr<const Instance>& plan,
                       const std::shared_ptr<const Schedule>& schedule, SolveOptions options,
                       const std::function<void(const WhatIf&)>& report, const std::stop_token& stop = {});
/// The same, but in a plan with due dates the searches aim at the objective of the options.
WhatIf studyProcessorsForObjective(const std::shared_ptr<const Instance>& plan,
                                   const std::shared_ptr<const Schedule>& schedule, SolveOptions options,
                                   const std::function<void(const WhatIf&)>& report,
                                   const std::stop_token& stop = {});

} // namespace cdads
