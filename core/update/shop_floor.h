#pragma once

#include "core/io/base/notes.h"
#include "core/model/instance.h"
#include "core/update/plan_update.h"

namespace cdads {

/// Records the reports, which count jobs and stages as the plan does. Then it releases the pins that cannot
/// hold against them, or against a longer task or a later release. The plan must still have every job of
/// `before`, so that no new one is mistaken for an old one. Throws InputError unless the plan is valid.
void followShopFloor(InstanceData& plan, const Instance& before, const TableContents& contents,
                     const UpdateChoices& choices, std::vector<PlanChange>& changes, Notes& notes);

} // namespace cdads
