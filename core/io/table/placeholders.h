#pragma once

#include "core/model/instance.h"

/// A table needs some text where a job or a stage has no name: "(J3)" and "(Stage 2)" read back as none.
namespace cdads {

inline std::string jobPlaceholder(JobId job) {
    return '(' + defaultJobName(job) + ')';
}

inline std::string stagePlaceholder(StageId stage) {
    return '(' + defaultStageName(stage) + ')';
}

/// Stands in the row "Processors" under a column that holds one of the jobs' fields.
inline constexpr std::string_view fieldMarker = "(field)";

/// The value of the line "Layout" above a table whose names would mislead detection.
inline constexpr std::string_view exactLayout = "exact: every row below Processors is a job";

} // namespace cdads
