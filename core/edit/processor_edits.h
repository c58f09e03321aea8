#pragma once

#include "core/model/instance_data.h"

/// What a planner does to the processors of a stage. Their names, speeds, times, downtime and pins go with
/// them. Those that can refuse throw InputError.
namespace cdads {

/// An empty name lets it go by its number. One that another processor of the stage has is refused.
void renameProcessor(StageData& stage, int processor, const std::string& name);

/// The new one can do every task, at the usual speed.
void insertProcessor(InstanceData& data, StageId stage, int position);
void swapProcessors(InstanceData& data, StageId stage, int one, int other);

// A task that was pinned to a removed processor stays pinned in time. These two return a note on what went
// with the processors, which is empty if nothing did.
std::string removeProcessor(InstanceData& data, StageId stage, int processor);
/// Adds or removes them at the end.
std::string setProcessorCount(InstanceData& data, StageId stage, int count);

} // namespace cdads
