#pragma once

#include "core/io/base/notes.h"
#include "core/model/instance_data.h"

namespace cdads {

/// Like readTaskCell(), but it also takes a time that has a unit of its own, such as "1h", "1:30" or
/// "45 min x2", and gives it in `timeUnit`. Throws an InputError without a place.
TaskData readTypedTask(std::string_view text, int processors, std::string_view timeUnit, char decimalMark,
                       Notes& notes);

} // namespace cdads
