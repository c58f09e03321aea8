#pragma once

#include "core/model/instance.h"

namespace cdads {

/// A valid schedule for `plan` that is close to one of an earlier version. Tasks that are in the way of a
/// pin, of downtime or of a longer task are pushed later, or onto processors that are idle then. Tasks before
/// a pin are pulled earlier if they must be, and new ones take the first gap. Where the change has set time
/// free, tasks move up in their order. Under shop rules, new tasks go behind the others.
///
/// Throws NoSchedule. Unless that is proven, a search may still find one.
Schedule repair(const Instance& plan, const Instance& before, const Schedule& schedule);

} // namespace cdads
