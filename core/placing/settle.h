#pragma once

#include "core/constraints/fixed_work.h"
#include "core/placing/stage_pusher.h"

namespace cdads {

/// By stage, and then by job.
using Wishes = std::vector<std::vector<Wish>>;

Wishes wishesOf(const Instance& instance, const Schedule& schedule);

/// A valid schedule that is close to the wishes. Tasks that are in the way are pushed later, and tasks before
/// a pin are pulled earlier if they must be. `stages` hold all pins. Throws NoSchedule, which proves nothing.
Schedule settle(const FixedWork& fixed, const std::vector<FixedStage>& stages, const Wishes& wishes);

/// Starts each free task of a valid schedule as early as its order and its processors allow.
Schedule settleEarly(const FixedWork& fixed, const Schedule& schedule);

/// The first places that the stages' fixed tasks leave for the job's other tasks. Nothing if it then comes
/// too late for one of its fixed tasks.
std::optional<std::vector<ScheduledTask>> firstPlaces(const FixedWork& fixed,
                                                      std::span<const FixedStage> stages, JobId job);

} // namespace cdads
