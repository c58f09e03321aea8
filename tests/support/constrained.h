#pragma once

#include "core/constraints/score.h"
#include "core/methods.h"
#include "core/model/random.h"

/// Shops with every kind of constraint, and their naive twins.
namespace cdads::testing {

/// With random release dates, due dates, weights and downtime.
InstanceData withDatesAndDowntime(const Instance& plain, Random& random);

/// For an instance without pins: valid, with idle time and processors drawn at random.
Schedule randomSchedule(const Instance& instance, Random& random);

/// Pins about that many percent of the schedule's tasks, half of them with their processors.
InstanceData withPinsFrom(const Instance& instance, const Schedule& schedule, int percent, Random& random);

/// By trying every order and every choice of processors at every stage; noScore if the pins cannot be met.
Score bruteForceScore(const Instance& instance, Objective objective);

/// Those that honour pins, downtime and due dates.
std::vector<Method> generalMethods();

} // namespace cdads::testing
