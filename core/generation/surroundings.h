#pragma once

#include "core/model/time.h"

#include <algorithm>
#include <span>
#include <vector>

namespace cdads {

/// So many of a stage's processors are taken, whichever they are.
struct BusyPeriod {
    Time from = 0;
    Time to = 0;
    int size = 0;
};

/// What a timetable must respect beyond its own tasks. Without any, both are empty.
struct Surroundings {
    /// By job.
    std::vector<Time> releases{};
    /// By stage, in order and without overlap.
    std::vector<std::vector<BusyPeriod>> busy{};

    std::vector<Time> releasesOf(int jobCount) const {
        return releases.empty() ? std::vector<Time>(jobCount) : releases;
    }
    std::span<const BusyPeriod> busyAt(int stage) const {
        return busy.empty() ? std::span<const BusyPeriod>() : busy[stage];
    }
};

/// The first start from `start` on at which a task leaves room for the periods, none of which ends before
/// then. `free` holds the times at which the stage's processors become free, in ascending order.
template <typename Number>
Time startBeside(std::span<const BusyPeriod> periods, std::span<const Number> free, Time start, Time duration,
                 int size) {
    for (auto period = periods.begin(); period != periods.end() && period->from < start + duration;
         ++period) {
        const int needed = size + period->size;
        const Time enough =
            needed <= std::ssize(free) ? std::min<Time>(free[needed - 1], period->to) : period->to;
        start = enough > std::max(start, period->from) ? enough : start;
    }
    return start;
}

} // namespace cdads
