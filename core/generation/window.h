#pragma once

#include "core/generation/timetable.h"

namespace cdads {

/// The middle of a schedule, as a small problem of its own. The tasks before it lean against the schedule's
/// start and those after it against its end, so each side comes down to a few numbers. However the middle is
/// rearranged, the makespan is the longest sum of an end in it and a tail behind it.
struct Window {
    /// One job at one stage. Its size is 0 if the task lies outside, or is skipped.
    struct Slot {
        Time duration = 0;
        /// The least time from its end to the end of the schedule.
        Time tail = 0;
        int size = 0;
    };

    struct Stage {
        /// Indices into `jobs`, in the order in which they are placed.
        std::vector<int> order;
        /// Indexed like `jobs`.
        std::vector<Slot> tasks;
        /// For each processor, ascending: when the tasks before the window release it.
        std::vector<Time> freeFrom;
        /// For each processor, descending: how long before the end the tasks after the window take it.
        std::vector<Time> neededFor;
        /// Those that end after the first processor is free.
        std::vector<BusyPeriod> busy{};
    };

    /// What the end of a job's last task in the window costs.
    struct Dates {
        Time due = never;
        /// For a pin.
        Time deadline = never;
        int weight = 0;
    };

    /// Those with a task in the window, and when each is ready for its first one.
    std::vector<JobId> jobs;
    std::vector<Time> ready;
    std::vector<Stage> stages;
    /// What the jobs that pass the window by add up to. No arrangement is shorter.
    Time leastMakespan = 0;
    /// Indexed like `jobs`. Empty if only the makespan counts.
    std::vector<Dates> dates{};
};

/// Where a window lies: from the position `begin` to before `end` in the stages' start orders.
struct WindowEdges {
    int begin = 0;
    int end = 0;
    /// If set, the positions count at that stage alone, and the others are cut at the same times. No job can
    /// then overtake across an edge, so the window stays small even behind long queues.
    std::optional<StageId> timedBy{};
};

/// Cuts a window out of a timetable, and puts it back.
class WindowCut {
public:
    /// The window holds the positions from `begin` to before `end` of each stage's start order, and more
    /// where jobs overtake across those edges. The later the timetable's tasks lie, the more room it has. The
    /// instance must outlive the cut. After an interruption it is of no use.
    WindowCut(const Instance& instance, const Timetable& timetable, int begin, int end,
              const Interruption& interruption = {});

    /// The same within surroundings. The tasks after the window do not move freely then, so its makespan is
    /// only an estimate.
    WindowCut(const Instance& instance, const Surroundings& surroundings, const Timetable& timetable,
              WindowEdges edges, const Interruption& interruption = {});

    /// Whether the job has a task after the window.
    bool goesOnAfter(JobId job) const { return goesOn_[job]; }

    const Window& window() const { return window_; }

    /// `ends` holds the ends of the window's slots, stage by stage.
    Timetable rejoin(std::span<const Time> ends, Time makespan) const;

private:
    struct Order {
        std::vector<JobId> jobs;
        int begin = 0;
        int end = 0;

        std::span<const JobId> before() const { return std::span(jobs).first(begin); }
        std::span<const JobId> inside() const { return std::span(jobs).subspan(begin, end - begin); }
        std::span<const JobId> after() const { return std::span(jobs).subspan(end); }
    };

    void cutAtTimesOf(StageId timing);
    void widenOverOvertakers();
    void placeBefore(StageId stage, std::span<const BusyPeriod> busy, std::vector<Time>& ready);
    void sumUpAfter(StageId stage, std::vector<Time>& tails);
    void fillSlots(const std::vector<Time>& ready, std::vector<Time> tails);

    const Instance& instance_;
    Timetable timetable_;
    std::vector<Order> orders_;
    Window window_;
    std::vector<bool> goesOn_;
};

} // namespace cdads
