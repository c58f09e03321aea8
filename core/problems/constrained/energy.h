#pragma once

#include "core/constraints/score.h"

namespace cdads {

/// Turns a score into the one number that annealing needs: time for each unit of each part. The mean end of
/// the jobs guides a walk where the score stays the same.
struct EnergyWeights {
    double miss = 0;
    double tardiness = 0;
    double makespan = 0;
    double meanEnd = 0;

    double of(const Score& score, double meanEndOfJobs) const {
        return miss * static_cast<double>(score.miss) + tardiness * static_cast<double>(score.tardiness) +
               makespan * static_cast<double>(score.makespan) + meanEnd * meanEndOfJobs;
    }
};

} // namespace cdads
