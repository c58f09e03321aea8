#pragma once

#include "core/model/instance.h"
#include "core/update/plan_update.h"

namespace cdads {

/// A pin cannot hold against a longer task or a later release, since the table says what the work is. This
/// releases the pins that are proven to be in the way, unless some clashed `before` already. Throws
/// InputError unless the plan is valid.
void releaseClashingPins(InstanceData& plan, const Instance& before, const UpdateChoices& choices,
                         std::vector<PlanChange>& changes);

} // namespace cdads
