#pragma once

#include "core/deprecated.h"
#include "core/model/random.h"
#include "core/search/general/slice.h"

CDADS_DEPRECATED_HEADER("use anneal() on a SchemeWalk")

namespace cdads {

void annealGenerally(GeneralSearch& search, const std::vector<TaskOrders>& starts, const Slice& slice,
                     Random& seeds);

} // namespace cdads
