#pragma once

#include "core/model/instance_data.h"

namespace cdads {

/// The task's own family, or else its job's value of the stage's family field, or else its job's family.
/// Empty: none. It points into the data.
std::string_view familyOf(const JobData& job, StageId stage, const StageData& stageData);
/// The same for a task that has none of its own.
std::string_view inheritedFamily(const JobData& job, const StageData& stageData);

/// What the stage needs between two tasks, by their families. Empty: that task has none.
Decimal changeoverBetween(const StageData& stage, std::string_view from, std::string_view to);

/// Those of the stage's tasks, each of them once, in the order of the jobs.
std::vector<std::string> familiesAt(const InstanceData& data, StageId stage);

/// Those that the stage's rules name although no job has them, each of them once. They may be misspelt, or
/// merely absent this week.
std::vector<std::string> unknownFamilies(const InstanceData& data, StageId stage);
/// A warning that names the stage and those families; empty if there are none.
std::string unknownFamiliesWarning(const InstanceData& data, StageId stage);

} // namespace cdads
