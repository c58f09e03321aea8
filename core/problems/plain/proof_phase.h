#pragma once

#include "core/problems/plain/prover.h"
#include "core/search/crew.h"

#include <deque>

namespace cdads {

class EndsProver;

/// Exact search. A small shop gets a SAT model of all of it: one thread works on the mirror and one on the
/// instance, because either may be much the easier. In a larger shop one thread works on the two ends of the
/// busiest stages. Any others go on annealing.
class ProofPhase {
public:
    explicit ProofPhase(const TwoWayShop& shop);

    /// Seconds of it for each second of annealing; 0 where it cannot pay.
    double ratio() const { return ratio_; }

    /// Sizes the models at the first call. Tells whether there is anything to run.
    bool prepare(Time makespan, double secondsLeft);
    void run(Crew& crew, const Timetable& best, double seconds);

private:
    void runEnds(Crew& crew, const Timetable& best, double seconds);

    TwoWayShop shop_;
    double ratio_;
    bool isPrepared_ = false;
    std::deque<Prover> provers_;
    std::shared_ptr<EndsProver> ends_;
};

} // namespace cdads
