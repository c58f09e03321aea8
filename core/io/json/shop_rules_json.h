#pragma once

#include "core/io/json/json_tree.h"
#include "core/model/instance_data.h"

namespace cdads {

// The parts of instance JSON for families, changeovers, processors that differ, waits and stage shifts. The
// readers throw an InputError with the line. The writers give members that begin with a comma, or nothing.

/// All but the shifts, which need the calendar.
void readStageRulesJson(const JsonValue& object, StageData& stage, Notes& notes);
void readTaskRulesJson(const JsonValue& object, const JobData& job, const StageData& stage, TaskData& task,
                       Notes& notes);
/// Once the jobs and the calendar are read: reads the shifts, and checks each stage's rules as a whole.
void completeStageRulesJson(const JsonValue& stages, InstanceData& data, Notes& notes);

std::string writeStageRulesJson(const StageData& stage);
std::string writeTaskRulesJson(const JobData& job, StageId stage, const StageData& stageData);

/// Whether the writers, or a job's family, add any key.
bool hasShopRuleKeys(const InstanceData& data);

} // namespace cdads
