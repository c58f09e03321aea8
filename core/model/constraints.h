#pragma once

#include "core/model/schedule.h"

#include <stdexcept>

namespace cdads {

/// A PinData in ticks.
struct Pin {
    TaskRef task;
    Time start = 0;
    /// If it leaves its processors open: on the quickest.
    Time end = 0;
    /// Empty: any.
    std::vector<ProcessorRange> processors{};

    bool operator==(const Pin&) const = default;
};

/// A DowntimeData in ticks.
struct Downtime {
    StageId stage = 0;
    Time from = 0;
    Time to = 0;
    ProcessorRange processors{};

    bool operator==(const Downtime&) const = default;
};

/// Whether the task runs on one of the period's processors at some time within it.
bool collides(const Downtime& period, Time start, Time end, std::span<const ProcessorRange> processors);

/// Pins that were not met. The message is for the user, and names them.
class NoSchedule : public std::runtime_error {
public:
    /// Without `isProven`, a schedule may exist that was not found.
    NoSchedule(const std::string& message, std::vector<TaskRef> pins, bool isProven)
        : std::runtime_error(message), pins_(std::move(pins)), isProven_(isProven) {}

    const std::vector<TaskRef>& pins() const { return pins_; }
    bool isProven() const { return isProven_; }

private:
    std::vector<TaskRef> pins_;
    bool isProven_;
};

enum class Objective {
    Makespan,
    /// The sum of each job's weight times its tardiness first, and the makespan second.
    Tardiness,
};

} // namespace cdads
