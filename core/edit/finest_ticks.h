#pragma once

#include "core/model/limits.h"
#include "core/model/time.h"

namespace cdads {

/// For comparing times that have no common scale.
inline Time finestTicks(Decimal time) {
    return TimeScale(limits::decimals).toTicks(time);
}

} // namespace cdads
