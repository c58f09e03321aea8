#pragma once

#include "core/model/instance.h"

#include <functional>

namespace cdads {

/// A schedule that is exactly as good as `found`, with as many tasks as it can put back at their times and on
/// their processors in `former`. Both must be valid. It asks `mayGoOn` before each attempt.
Schedule steadied(const Instance& plan, const Schedule& found, const Schedule& former, Objective objective,
                  const std::function<bool()>& mayGoOn);

} // namespace cdads
