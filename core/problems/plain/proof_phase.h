#pragma once

#include "core/problems/plain/prover.h"
#include "core/search/crew.h"

#include <deque>

namespace cdads {

/// Exact search, for shops that are small enough: one thread works on the mirror and one on the instance,
/// because either may be much the easier. Any others go on annealing.
class ProofPhase {
public:
    explicit ProofPhase(const TwoWayShop& shop);

    /// Seconds of it for each second of annealing; 0 where it cannot pay.
    double ratio() const { return ratio_; }

    /// Sizes the models at the first call. Tells whether there is one to run.
    bool prepare(Time makespan, double secondsLeft);
    void run(Crew& crew, const Timetable& best, double seconds);

private:
    TwoWayShop shop_;
    double ratio_;
    std::deque<Prover> provers_;
};

} // namespace cdads
