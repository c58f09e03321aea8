#pragma once

#include "core/model/decimal.h"

#include <cstdint>
#include <limits>
#include <string>

namespace cdads {

/// A moment or a duration in ticks of an instance's TimeScale.
using Time = std::int64_t;

/// Later than any schedule, and small enough that adding a valid time to it cannot overflow.
inline constexpr Time never = std::numeric_limits<Time>::max() / 2;

/// Relates ticks to the user's unit: a tick is 10^-decimals of it.
class TimeScale {
public:
    explicit TimeScale(int decimals = 0) : decimals_(decimals) {}

    int decimals() const { return decimals_; }

    /// The value must have at most decimals() decimals and fit into 64 bits as ticks.
    Time toTicks(Decimal value) const { return value.digits() * powerOfTen(decimals_ - value.decimals()); }
    Decimal toDecimal(Time ticks) const { return Decimal(ticks, decimals_); }
    std::string toString(Time ticks) const { return toDecimal(ticks).toString(); }

    /// For drawing only: schedules never pass through floating point.
    double toDouble(Time ticks) const {
        return static_cast<double>(ticks) / static_cast<double>(powerOfTen(decimals_));
    }

    bool operator==(const TimeScale&) const = default;

private:
    int decimals_;
};

/// For a non-negative amount and a positive divisor.
constexpr Time divideRoundingUp(Time amount, Time divisor) {
    return (amount + divisor - 1) / divisor;
}

} // namespace cdads
