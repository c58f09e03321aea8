#pragma once

#include "core/placing/fixed_stage.h"

namespace cdads {

/// Whether a task of the plan can run on these processors, which may come from another version of it.
bool suitsTask(const Instance& instance, TaskRef task, std::span<const ProcessorRange> processors);

/// The stage with its downtime and the pins that name their processors. FixedWork must have accepted the
/// instance. Throws NoSchedule where it is plain that a pin's changeover can find no room.
FixedStage withNamedPins(const Instance& instance, StageId stage);

/// Holds the pinned task on those processors if they suit it and are free, whatever the changeovers.
bool holdPinOn(FixedStage& fixed, const Pin& pin, std::span<const ProcessorRange> processors);

/// Finds processors for the pins that leave them open. `wishes` is empty, or has a task or null for each job;
/// it keeps their processors where it can. Nothing if it finds no way, which proves nothing.
std::optional<FixedStage> withOpenPins(const FixedStage& named, std::span<const ScheduledTask* const> wishes);

} // namespace cdads
