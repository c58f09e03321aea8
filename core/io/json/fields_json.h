#pragma once

#include "core/io/json/json_tree.h"
#include "core/model/instance_data.h"

namespace cdads {

/// The user's own columns, from the object of a job. Throws an InputError with the line.
std::vector<JobField> readFieldsJson(const JsonValue& job);
/// A member that begins with a comma, or nothing.
std::string writeFieldsJson(const std::vector<JobField>& fields);

} // namespace cdads
