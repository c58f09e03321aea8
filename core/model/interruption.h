#pragma once

#include <functional>

namespace cdads {

/// Asked now and then whether to give up, since one schedule of a very large instance can take longer than
/// a stop may. An empty one never interrupts.
using Interruption = std::function<bool()>;

inline bool interrupts(const Interruption& interruption) {
    return interruption && interruption();
}

} // namespace cdads
