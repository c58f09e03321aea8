#pragma once

#include "core/constraints/priced_bound.h"
#include "core/problems/constrained/exact_phase.h"
#include "core/search/crew.h"

namespace cdads {

/// Lifts the bounds of a constrained shop. The first thread runs the exact search where the shop is small
/// enough, and the last adjusts the prices of the tardiness bound until they have settled. Any others go on
/// annealing.
class BoundingPhase {
public:
    /// The open work may be null. All must outlive the phase.
    BoundingPhase(Search& search, const FixedWork& fixed, const OpenWork* work);

    /// Seconds of it for each second of annealing; 0 where it cannot pay.
    double ratio() const;
    void run(Crew& crew, double seconds);

private:
    bool wantsExactSearch() const;
    bool wantsPrices() const;
    void adjustPrices(Stint& stint);

    Search& search_;
    const FixedWork& fixed_;
    const OpenWork* work_;
    ExactProver prover_;
    std::optional<PricedBound> prices_;
};

} // namespace cdads
