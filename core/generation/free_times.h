#pragma once

#include "core/generation/surroundings.h"
#include "core/model/time.h"

#include <algorithm>
#include <vector>

namespace cdads {

/// When the processors of one stage become free, ascending. Which processor is which does not matter.
class FreeTimes {
public:
    explicit FreeTimes(int processors) : times_(processors, 0) {}

    explicit FreeTimes(std::vector<Time> ascending) : times_(std::move(ascending)) {}

    const std::vector<Time>& times() const { return times_; }

    /// Starts a task as early as it can, on the processors that became free last by then. Returns the start.
    Time place(Time ready, Time duration, int size) {
        const Time start = std::max(ready, times_[size - 1]);
        const auto firstBusy = std::upper_bound(times_.begin() + size, times_.end(), start);
        const auto firstLater = std::upper_bound(firstBusy, times_.end(), start + duration);
        std::fill(std::copy(firstBusy, firstLater, firstBusy - size), firstLater, start + duration);
        return start;
    }

    /// The same beside those periods.
    Time place(Time ready, Time duration, int size, std::span<const BusyPeriod> busy) {
        if (!busy.empty()) {
            ready = std::max(ready, times_[size - 1]);
            const auto over = std::ranges::upper_bound(busy, ready, {}, &BusyPeriod::to) - busy.begin();
            ready = startBeside<Time>(busy.subspan(over), times_, ready, duration, size);
        }
        return place(ready, duration, size);
    }

private:
    std::vector<Time> times_;
};

} // namespace cdads
