#pragma once

#include "core/analysis/gap_account.h"

namespace cdads {

/// Any bound of a stage in the form of a WorkBound. The paper's terms leave `jobs` at 0, since all tasks
/// count.
WorkBound asWorkBound(const LowerBound& bound);

/// The part of accountForGap() for a bound that a stage decides. It keeps the parts that are 0.
std::optional<GapAccount> accountOfStage(const Instance& instance, const Schedule& schedule,
                                         const LowerBound& bound);

} // namespace cdads
