#pragma once

#include "core/model/time.h"

#include <span>
#include <vector>

namespace cdads {

/// When something works, on a time axis from 0 on. It translates between that axis and the time worked.
class OpenHours {
public:
    /// The end does not belong to it.
    struct Stretch {
        Time from = 0;
        Time to = 0;

        bool operator==(const Stretch&) const = default;
    };

    /// Always open.
    OpenHours() = default;
    /// The stretches ascend, and describe the time until `cycle` ends. That cycle then repeats for ever, and
    /// must hold some work.
    OpenHours(std::span<const Stretch> open, Stretch cycle);

    bool isAlwaysOpen() const { return open_.empty(); }

    /// The time worked from 0 until then.
    Time workedBy(Time time) const { return isAlwaysOpen() ? time : lookUpWork(time); }
    /// When work goes on after so much of it: behind any break at that point.
    Time startAfter(Time work) const { return isAlwaysOpen() ? work : lookUpStart(work); }
    /// When so much work is done: before any break at that point.
    Time endAfter(Time work) const { return isAlwaysOpen() ? work : lookUpStart(work - 1) + 1; }

    Time nextOpen(Time time) const { return startAfter(workedBy(time)); }
    /// When work of that duration ends, if it starts at `start` and pauses in the breaks.
    Time endOf(Time start, Time duration) const { return endAfter(workedBy(start) + duration); }
    /// The last start for such work to be done by `end`.
    Time startOf(Time end, Time duration) const { return startAfter(workedBy(end) - duration); }

    /// The first `most` breaks within a stretch, cut to it.
    std::vector<Stretch> breaksWithin(Stretch within, std::size_t most) const;

    const std::vector<Stretch>& stretches() const { return open_; }
    Stretch cycle() const { return cycle_; }
    /// No amount of work takes longer than the end of the first cycle, one more cycle, and this many times
    /// itself.
    Time slowdown() const;

    /// The fewest decimals that state it exactly, if its ticks are those of `scale`.
    int decimalsNeeded(TimeScale scale) const;
    /// `to` must have at least that many.
    OpenHours rescaled(TimeScale from, TimeScale to) const;

    bool operator==(const OpenHours&) const = default;

private:
    Time lookUpWork(Time time) const;
    Time lookUpStart(Time work) const;

    std::vector<Stretch> open_;
    /// For each stretch, and then for all of them.
    std::vector<Time> workedBefore_{0};
    Stretch cycle_;
    Time workInCycle_ = 0;
};

} // namespace cdads
