#pragma once

#include "core/generation/priority_rule.h"

namespace cdads {

/// Cuts the list into batches of `batchSize` jobs, and puts the jobs of each batch together that need no
/// changeover between them. Of the first few runs that are left, the one with the shortest changeovers
/// follows.
PriorityList inFamilyRuns(const Instance& instance, const PriorityList& list, int batchSize);

} // namespace cdads
