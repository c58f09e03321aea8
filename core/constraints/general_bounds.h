#pragma once

#include "core/bounds/lower_bound.h"
#include "core/constraints/fixed_work.h"
#include "core/model/interruption.h"

/// Bounds that take pins, downtime, due dates and shop rules into account. Those of `bounds/` stay true
/// without that, since leaving a constraint out can only shorten the best schedule.
namespace cdads {

/// The best of bestQuickBound(), each job's earliest end, and each stage's work between what is fixed and
/// under its shop rules.
LowerBound quickFixedWorkBound(const FixedWork& fixed);

/// The best of that, of a closer look at the shop rules, and of strongestQuickBound() for the instance and
/// for its remainder.
LowerBound strongestFixedWorkBound(const FixedWork& fixed, const Interruption& interruption = {});

/// No schedule has less weighted tardiness.
Time tardinessBound(const FixedWork& fixed);

/// A shop without fixed times and changeovers: of each job, the tasks after its last pin, released when they
/// can first start. Any bound on its makespan holds for the instance. Nothing if it would be past the limits.
std::optional<Instance> remainderOf(const FixedWork& fixed);

} // namespace cdads
