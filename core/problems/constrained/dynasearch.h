#pragma once

#include "core/constraints/open_work.h"
#include "core/search/annealing.h"

namespace cdads {

/// Whether the open work is that of one machine, with every job there from the start and no deadline.
bool isOneMachine(const OpenWork& work);

/// Iterated dynasearch for such work, after Congram, Potts and van de Velde. A dynamic program finds the best
/// set of swaps and insertions that do not overlap. Each step upsets the order with a few swaps, and descends
/// again.
std::unique_ptr<Member> openDynasearch(const OpenWork& work, const PriorityList& start);

} // namespace cdads
