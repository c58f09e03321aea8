#pragma once

#include "core/generation/start_times.h"
#include "core/model/interruption.h"
#include "core/model/schedule.h"

namespace cdads {

/// Names the processors of every task without moving it. That is always possible where enough are free
/// in number. Neighbours are preferred, so that a task is one bar on the chart. Nothing if interrupted.
std::optional<Schedule> assignProcessors(const Instance& instance, const StartTimes& starts,
                                         const Interruption& interruption = {});

} // namespace cdads
