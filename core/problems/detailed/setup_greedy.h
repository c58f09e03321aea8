#pragma once

#include "core/generation/priority_rule.h"
#include "core/search/stint.h"

namespace cdads {

/// Iterated greedy after Ruiz and Stützle, for a shop that SetupSequence fits: take a few jobs or a block of
/// them out, put them back where they fit best, and do the same with every job until that gains nothing.
void iterateWithSetups(const Instance& instance, const PriorityList& start, Stint& stint);

} // namespace cdads
