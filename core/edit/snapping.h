#pragma once

#include "core/model/instance.h"

namespace cdads {

/// The starts at which the task would touch something, in ascending order and from "now" on: a neighbour at
/// its stage, its job's other tasks, downtime, its release or its due date. They allow for changeovers, waits
/// and the stage's shifts. Its own start is one of them.
std::vector<Time> touchingStarts(const Instance& instance, const Schedule& schedule,
                                 const ScheduledTask& task);

/// The nearest of `times`, if one is within reach; else `time` rounded to the step.
Time snapped(Time time, std::span<const Time> times, Time reach, Time step);

/// As many processors as the task holds, shifted so far but within the stage. A split task that moves
/// becomes one bar.
std::vector<ProcessorRange> shiftedProcessors(const Instance& instance, const ScheduledTask& task, int shift);

} // namespace cdads
