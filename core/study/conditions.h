#pragma once

#include "core/study/study.h"

namespace cdads {

/// English sentences that let a reader repeat the study: its instances, limits and seeds, and any runs that
/// are missing. They may hold the contenders' labels as they are.
std::string conditionsOf(const Study& study, std::span<const StudyRun> runs);

} // namespace cdads
