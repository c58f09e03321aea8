#pragma once

#include "core/constraints/fixed_work.h"

namespace cdads {

/// Names the processors of one stage's tasks without moving them, around the downtime and the pins that name
/// theirs.
///
/// Tasks take free processors in the order of their starts. Where a processor is then still busy when it is
/// wanted by name, it trades its later tasks with others at moments when both are between two tasks. That
/// always succeeds for one such processor, and mostly for more.
class StageNaming {
public:
    static constexpr int mostProcessors = 64;

    /// The stage must have no more than that. `fixed` must outlive it.
    StageNaming(const FixedWork& fixed, StageId stage);

    /// False if it succeeds for any tasks that fit in number.
    bool canFail() const { return reservations_.size() > 1; }

    /// The tasks are those that leave their processors open, by ascending start, and must fit in number.
    /// Returns how often it could not free a processor.
    int name(std::span<const ScheduledTask> tasks);
    /// After a name() that returned 0.
    std::vector<ProcessorRange> processorsOf(std::size_t task) const;

private:
    using Mask = std::uint64_t;

    /// One processor, for a period.
    struct Reservation {
        Time from;
        Time to;
        int processor;
    };
    struct Step {
        /// The processors that are free just before the task starts, and those that it takes.
        Mask free;
        Mask held;
    };

    Mask freeAt(Time time) const;
    void start(const ScheduledTask& task, std::size_t nextReservation);
    bool reserve(const Reservation& reservation);
    void trade(int one, int other, std::size_t from);

    const Instance& instance_;
    int processors_;
    /// By ascending start.
    std::vector<Reservation> reservations_;
    /// By task.
    std::vector<Step> steps_;
    // By processor.
    std::vector<Time> busyUntil_;
    std::vector<Time> reservedUntil_;
    /// The first step after the start of its last reservation. It cannot trade before that.
    std::vector<std::size_t> firstToTrade_;
};

} // namespace cdads
