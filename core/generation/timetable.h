#pragma once

#include "core/generation/start_times.h"
#include "core/generation/surroundings.h"
#include "core/model/interruption.h"
#include "core/model/schedule.h"

#include <optional>

namespace cdads {

/// Start times that break no rule, and a time by which all tasks have ended.
struct Timetable {
    StartTimes starts;
    Time makespan = never;
};

Timetable timetableOf(const Instance& instance, const Schedule& schedule);

/// Turns a timetable of the instance's mirror into one of the instance.
Timetable reflect(const Instance& instance, const Timetable& ofMirror);

/// The jobs that visit the stage, by ascending start, and then by number.
std::vector<JobId> startOrder(const Instance& instance, const StartTimes& starts, StageId stage);

/// Places the tasks again in the order of their starts, each as early as it can. No task starts later than
/// before, which is why some set of start orders gives an optimum. Nothing if interrupted.
std::optional<Timetable> justify(const Instance& instance, Timetable timetable,
                                 const Interruption& interruption = {});

/// The same within those surroundings.
std::optional<Timetable> justifyWithin(const Instance& instance, const Surroundings& surroundings,
                                       Timetable timetable, const Interruption& interruption = {});

} // namespace cdads
