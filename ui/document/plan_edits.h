#pragma once

#include "core/model/instance_data.h"

/// Changes to the shape of a plan. Jobs and stages without a name are shown by their position, so an edit
/// that shifts positions first writes those names down: "J4" stays "J4" when "J3" is removed.
namespace cdads::ui {

/// Two stages and three jobs, with no durations yet.
InstanceData blankPlan();

void insertJob(InstanceData& data, JobId position);
void removeJob(InstanceData& data, JobId job);
void swapJobs(InstanceData& data, JobId one, JobId other);

void insertStage(InstanceData& data, StageId position);
void removeStage(InstanceData& data, StageId stage);
void swapStages(InstanceData& data, StageId one, StageId other);

} // namespace cdads::ui
