#pragma once

#include "core/model/instance_data.h"

#include <span>

/// The user's own columns, seen as a table.
namespace cdads {

/// The names of all jobs' fields, each of them once, in the order that the jobs have them.
std::vector<std::string> fieldNames(const InstanceData& data);

/// Empty if the job has no such field.
std::string_view fieldValue(const JobData& job, std::string_view name);

/// An empty value removes the field. A new one takes its place by the order of `names`.
void setField(JobData& job, std::span<const std::string> names, std::size_t index, std::string_view value);

} // namespace cdads
