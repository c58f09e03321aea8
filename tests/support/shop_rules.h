#pragma once

#include "core/constraints/score.h"
#include "core/model/random.h"

#include <functional>

/// Shops with changeovers, processors that differ, waits and stage shifts, and their naive twins. These share
/// no code with StageRules, OpenHours or the checker.
namespace cdads::testing {

/// For data without pins: a random mix of the rules, each of them sometimes absent. A calendar counts
/// minutes, and its shifts are only minutes long.
InstanceData withShopRules(InstanceData data, Random& random);

/// A second checker, of every rule.
bool obeysShopRules(const Instance& instance, const Schedule& schedule);

/// By trying every order and every choice of processors at every stage; noScore if the pins cannot be met.
Score bruteForceWithShopRules(const Instance& instance, Objective objective);

/// For an instance without pins: valid, with idle time and processors drawn at random.
Schedule randomScheduleWithShopRules(const Instance& instance, Random& random);

/// Runs a Qt Test body on that many small shops with a mix of all rules, each with a random schedule.
void forRuledSchedules(int count, const std::function<void(const Instance&, const Schedule&)>& property);

} // namespace cdads::testing
