#pragma once

#include "core/model/instance_data.h"
#include "core/model/open_hours.h"

namespace cdads {

/// What waits and stage shifts need to know of the calendar, in the form that a search can look up quickly.
struct PlanHours {
    /// The calendar's working time on the clock, which counts from the plan's start. It is left always open
    /// if no task has a wait.
    OpenHours plant;
    /// Each stage's hours within the calendar's working time.
    std::vector<OpenHours> stages;
    TimeScale scale;

    int decimalsNeeded() const;
    PlanHours rescaled(TimeScale to) const;
};

/// The data must be valid. Throws InputError for a calendar whose exceptions are past the limit.
PlanHours hoursOf(const InstanceData& data);

/// Throws InputError, without a place, unless there is a calendar whose shifts hold these.
void validateStageShifts(const StageShifts& shifts, const std::optional<CalendarData>& calendar);

} // namespace cdads
