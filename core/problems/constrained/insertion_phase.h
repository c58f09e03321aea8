#pragma once

#include "core/constraints/open_work.h"
#include "core/problems/constrained/energy.h"
#include "core/search/annealing.h"

namespace cdads {

/// Anneals one order of the pieces for all stages, on all threads. A move takes one piece to another
/// position. Returns the best order that it saw. Only for open work that InsertionBatch fits.
PriorityList annealInsertions(Crew& crew, const OpenWork& work, const PriorityList& start,
                              const EnergyWeights& weights, Cooling cooling, double seconds);

/// Every stage starts its tasks in that order.
Timetable timetableInOrder(const OpenWork& work, const PriorityList& order);

} // namespace cdads
