#pragma once

#include "core/generation/priority_rule.h"

namespace cdads {

/// Earliest due date. Jobs that cannot be late come last.
PriorityList byDueDate(const Instance& instance);

/// Weighted modified due date: where all cannot be on time, a short job goes before a hopeless one.
PriorityList byModifiedDueDate(const Instance& instance);

/// Apparent tardiness cost: the most weight for the least work first, discounted by the slack. `lookAhead` is
/// the slack, in mean loads of a job, that about halves a job's priority.
PriorityList byApparentTardinessCost(const Instance& instance, double lookAhead);

} // namespace cdads
