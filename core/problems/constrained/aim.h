#pragma once

#include "core/problems/constrained/energy.h"
#include "core/search/search.h"
#include "core/search/temperature.h"

namespace cdads {

/// What annealing under constraints aims at.
struct Aim {
    EnergyWeights weights;
    Cooling cooling;
    /// Nothing better than this score is looked for.
    Score goal;
};

/// The first part of the search's score that can still gain: the pins, the tardiness or the makespan.
Aim aimOf(Search& search);

/// Whether the incumbent may have more tardiness than it must.
inline bool mayBeLessLate(const Search& search) {
    return search.score().tardiness > search.scoreBound().tardiness;
}

} // namespace cdads
