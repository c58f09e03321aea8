#pragma once

#include "core/generation/priority_rule.h"

namespace cdads {

/// Earliest due date. Jobs that cannot be late come last.
PriorityList byDueDate(const Instance& instance);

/// Weighted modified due date: where all cannot be on time, a short job goes before a hopeless one.
PriorityList byModifiedDueDate(const Instance& instance);

} // namespace cdads
