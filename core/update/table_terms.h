#pragma once

#include "core/io/base/notes.h"
#include "core/update/plan_update.h"

namespace cdads {

/// Restates the table's times in the plan's unit, and its dates in the plan's calendar. A plan without a
/// calendar takes that of the table. Throws InputError for units that cannot be converted.
void restateInPlanTerms(JobTable& table, InstanceData& plan, Notes& notes);

} // namespace cdads
