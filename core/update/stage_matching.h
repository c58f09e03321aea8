#pragma once

#include "core/io/base/notes.h"
#include "core/update/plan_update.h"

namespace cdads {

/// Gives the plan the stages that only the table has, each after the stage that it follows there. Returns the
/// plan's stage for each of the table's. Throws InputError if they have none in common.
std::vector<StageId> matchStages(const JobTable& table, InstanceData& plan, std::vector<PlanChange>& changes,
                                 Notes& notes);

} // namespace cdads
