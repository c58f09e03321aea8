#pragma once

#include "core/io/base/notes.h"
#include "core/model/instance_data.h"

#include <string>
#include <string_view>

namespace cdads {

class JsonTree;
class JsonValue;

/// Throws an InputError with the line at fault.
InstanceData readInstanceJson(std::string_view text, Notes& notes);

/// The same in two steps, for those who also want the rest of the document.
JsonTree parseInstanceJson(std::string_view text);
InstanceData readInstanceJson(const JsonTree& tree, Notes& notes);
InstanceData readInstanceJson(const JsonValue& root, Notes& notes);

/// One stage or job a line, so that the file is easy to read and to compare.
std::string writeInstanceJson(const InstanceData& data);
/// `moreMembers` is JSON that goes after the jobs, with a comma before each member.
std::string writeInstanceJson(const InstanceData& data, std::string_view moreMembers);

/// The most values that parseInstanceJson() takes.
std::size_t mostValuesInInstanceJson();

} // namespace cdads
