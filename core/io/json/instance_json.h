#pragma once

#include "core/io/notes.h"
#include "core/model/instance_data.h"

#include <string>
#include <string_view>

namespace cdads {

/// Throws an InputError with the line at fault.
InstanceData readInstanceJson(std::string_view text, Notes& notes);

/// One stage or job a line, so that the file is easy to read and to compare.
std::string writeInstanceJson(const InstanceData& data);

} // namespace cdads
