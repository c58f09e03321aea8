#pragma once

#include "core/model/instance.h"

/// The calendar's days as stretches of a plan's working time. They run from midnight to midnight.
namespace cdads {

/// In ticks, which a day need not begin on.
struct PlanDay {
    /// Since 1970.
    int day = 0;
    double from = 0;
    double to = 0;
};

/// The working time until then, in ticks. The plan must have a calendar.
double ticksAt(const Instance& instance, Moment moment);

/// The days with working time from the plan's start until `end`. Empty without a calendar, and if there are
/// more than `most`.
std::vector<PlanDay> workingDays(const Instance& instance, Time end, int most);

} // namespace cdads
