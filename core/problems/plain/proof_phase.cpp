#include "core/problems/plain/proof_phase.h"

#include "core/problems/plain/order_annealing.h"
#include "core/problems/plain/stage_order_phase.h"

#include <algorithm>

namespace cdads {
namespace {

double provingRatio(const Instance& instance) {
    constexpr int mostJobsToProve = 12;
    constexpr int mostJobsToTry = 16;
    if (instance.jobCount() <= mostJobsToProve) {
        return 8;
    }
    return instance.jobCount() <= mostJobsToTry ? 0.5 : 0;
}

} // namespace

ProofPhase::ProofPhase(const TwoWayShop& shop) : shop_(shop), ratio_(provingRatio(shop.forward)) {}

bool ProofPhase::prepare(Time makespan, double secondsLeft) {
    if (ratio_ > 0 && provers_.empty()) {
        // Building a model and freeing it must be a small part of the time.
        const double affordable = 1e5 + 3e5 * secondsLeft;
        const auto hire = [&](Direction direction, double mostClauses, Prover::Aim aim) {
            const auto clauses = static_cast<std::int64_t>(std::min(mostClauses, affordable));
            if (std::optional<FormulaPlan> plan = planFormula(shop_.facing(direction), makespan, clauses)) {
                provers_.emplace_back(shop_, direction, std::move(*plan), aim);
            }
        };
        hire(Direction::Backward, 1e6, Prover::Aim::LiftBound);
        hire(Direction::Forward, 3e5, Prover::Aim::CloseGap);
        ratio_ = provers_.empty() ? 0 : ratio_;
    }
    return ratio_ > 0;
}

void ProofPhase::run(Crew& crew, const Timetable& best, double seconds) {
    const Cooling cooling = stageOrderCooling(shop_.forward, seconds);
    crew.run(seconds, [&](int thread, Stint& stint) {
        if (thread < std::ssize(provers_)) {
            provers_[thread].work(stint);
        } else {
            annealOrders(shop_, best, cooling, stint);
        }
    });
}

} // namespace cdads
