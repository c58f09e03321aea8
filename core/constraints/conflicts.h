#pragma once

#include "core/model/instance.h"

/// The ways in which pins fail, each with a message that names the tasks.
namespace cdads {

/// Its stage is closed when it starts.
NoSchedule pinnedOffShift(const Instance& instance, const Pin& pin);
/// Another pin, or downtime, has one of its processors.
NoSchedule clashOnProcessors(const Instance& instance, const Pin& pin);
/// Other pins and downtime leave too few processors for it.
NoSchedule overloadAt(const Instance& instance, const Pin& pin);
/// Its job cannot be there before `ready`.
NoSchedule pinnedTooEarly(const Instance& instance, const Pin& pin, Time ready);
/// An exact search has shown that the pins of these jobs cannot all be met.
NoSchedule unmeetablePins(const Instance& instance, const std::vector<JobId>& jobs);
/// Nothing is proven. `missed` are the pins that the best attempt reached too late, if there was one.
NoSchedule noScheduleFound(const Instance& instance, const std::vector<TaskRef>& missed,
                           std::string_view within);

} // namespace cdads
