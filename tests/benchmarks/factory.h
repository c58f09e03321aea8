#pragma once

#include "core/model/instance_data.h"

namespace cdads::testing {

/// A seeded plan with a calendar, release and due dates, downtime, wide tasks and every shop rule.
InstanceData factoryWithAllRules(int jobs, int stages);

} // namespace cdads::testing
