#pragma once

#include "core/problems/constrained/constrained_shop.h"
#include "core/proof/exact_search.h"
#include "core/search/stint.h"

namespace cdads {

/// About what can be built in a third of that time, and at most what takes some 300 MB.
std::int64_t affordableClauses(double seconds);

/// Adds the tasks that an exact search has left out, each in the first gap, and gathers the processors.
Schedule completeSchedule(const FixedWork& fixed, std::vector<ScheduledTask> given);

/// Whether few enough jobs can move for an exact search to end.
bool isSmallEnoughToProve(const FixedWork& fixed, const Score& score);

/// Looks for better schedules than the stint knows, and for a proof that there is none. `seconds` is about
/// how long the stint is.
void proveExactly(const FixedWork& fixed, Objective objective, double seconds, Stint& stint);

} // namespace cdads
