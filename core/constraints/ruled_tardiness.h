#pragma once

#include "core/constraints/fixed_work.h"

namespace cdads {

/// The weighted tardiness that the jobs cause each other at one stage, beyond what each has at its
/// earliestEnd(). It counts the stage's shifts, its processors' speeds and its changeovers.
Time queueingTardiness(const FixedWork& fixed, StageId stage);

} // namespace cdads
