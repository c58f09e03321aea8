#pragma once

#include "core/bounds/size_weights.h"
#include "core/generation/timetable.h"

namespace cdads {

/// The first tasks of one stage, and when their jobs pass the stages up to it.
struct Opening {
    /// In the order in which they start at that stage.
    std::vector<JobId> jobs;
    /// Job by job, a start for each stage up to that one.
    std::vector<Time> starts;
};

/// Asks how little of a stage's capacity can lie idle from time 0 until a horizon.
struct IdleQuestion {
    StageId stage = 0;
    /// A task fills so much of the capacity.
    SizeWeights weights;
    Time horizon = 0;
    /// No answer is below this, such as that for a shorter horizon.
    Time atLeast = 0;
    /// Some schedule has so little.
    Time atMost = never;
};

struct LeastIdle {
    /// In capacity times ticks.
    Time idle = 0;
    /// One that has it. Empty if none has less than `atMost`.
    Opening opening{};
};

/// The idle capacity of that timetable.
Time idleUntil(const Instance& instance, const StartTimes& starts, const IdleQuestion& question);

/// Exact, for a shop without release dates. It branches on the order in which tasks start at the stage, and
/// asks for each order whether the earlier stages can deliver them in time. Only the few tasks that fit into
/// the horizon take part. It asks the interruption once for each node, and returns nothing if interrupted.
std::optional<LeastIdle> leastIdle(const Instance& instance, const IdleQuestion& question,
                                   const Interruption& interruption);

} // namespace cdads
