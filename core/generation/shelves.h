#pragma once

#include "core/model/instance.h"
#include "core/model/schedule.h"

namespace cdads {

/// A poor schedule in one pass, for a very large instance whose search is stopped before it has any. Jobs
/// keep their order. They fill a stage's processors side by side, and the next shelf starts when all are
/// done.
Schedule stackOnShelves(const Instance& instance);

} // namespace cdads
