#pragma once

#include "core/io/json/json_tree.h"
#include "core/model/instance_data.h"

/// The parts of instance JSON for what has happened on the shop floor. The readers throw an InputError with
/// the line. The writers give members that begin with a comma, or nothing.
namespace cdads {

bool hasProgressKeys(const InstanceData& data);

/// From the object of the job's last task so far.
void readWorkRecordsJson(const JsonValue& task, int processors, JobData& job, Notes& notes);
std::string writeWorkRecordsJson(const JobData& job, StageId stage);

std::vector<LastSetup> readLastSetupsJson(const JsonValue& stage, int processors, Notes& notes);
std::string writeLastSetupsJson(const StageData& stage);

std::vector<ArchivedJob> readArchiveJson(const JsonValue& root, Notes& notes);
std::string writeArchiveJson(const std::vector<ArchivedJob>& archive);

} // namespace cdads
