#pragma once

#include "core/bounds/lower_bound.h"
#include "core/model/interruption.h"

namespace cdads {

/// The stage's size weights, with those that give the most work first. A very large instance gets only the
/// first few.
std::vector<SizeWeights> promisingWeights(const Instance& instance, StageId stage);

/// The largest WorkBound of the stage, over its size weights and every window of heads and tails.
WorkBound workBound(const Instance& instance, StageId stage);

/// The best of bestQuickBound() and every stage's workBound(). If interrupted, the best so far.
LowerBound strongestQuickBound(const Instance& instance, const Interruption& interruption = {});

} // namespace cdads
