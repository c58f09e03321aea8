#pragma once

#include "core/constraints/open_work.h"
#include "core/problems/constrained/energy.h"
#include "core/search/annealing.h"

namespace cdads {

/// One start order for each stage of the open work, which it changes window by window with the vector
/// kernels.
///
/// Within a window, the tasks after it are taken to move as one block. The whole timetable is then timed
/// exactly and its processors are named. If it is much worse than the window promised, the change is taken
/// back. Only the order of the starts in `start` counts. The open work must outlive it.
std::unique_ptr<Member> openPieceOrders(const OpenWork& work, const Timetable& start,
                                        const EnergyWeights& weights);

} // namespace cdads
