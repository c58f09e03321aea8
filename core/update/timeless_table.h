#pragma once

#include "core/io/sheet/workbook.h"
#include "core/update/plan_update.h"

/// A table that updates a plan may have only dates or fields. The reader of tables needs durations, so such a
/// table is read with a placeholder stage, which is dropped again.
namespace cdads {

/// With the placeholder's column beside each list of the plan's jobs. Nothing if a cell names one of the
/// plan's stages, or none names one of its jobs.
std::optional<Workbook> withPlaceholderStage(const Workbook& workbook, const InstanceData& plan);

void dropPlaceholderStage(JobTable& table);

} // namespace cdads
