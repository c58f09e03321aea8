#pragma once

#include "core/model/instance.h"

namespace cdads {

class FixedWork;

/// A valid schedule for `plan` that is close to one of an earlier version. Tasks that are in the way of a
/// pin, of downtime or of a longer task are pushed later, or onto processors that are idle then. Tasks before
/// a pin are pulled earlier if they must be, and new ones take the first gap. Where the change has set time
/// free, tasks move up in their order. Under shop rules, new tasks go behind the others. Recorded tasks stand
/// where they are recorded.
///
/// Throws NoSchedule. Unless that is proven, a search may still find one.
Schedule repair(const Instance& plan, const Instance& before, const Schedule& schedule);

/// The same for wishes in the instance's own numbers and ticks, which may overlap. It closes no gaps.
Schedule fitAround(const FixedWork& fixed, const Schedule& wishes);

} // namespace cdads
