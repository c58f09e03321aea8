#include "core/problems/constrained/bounding_phase.h"

#include "core/problems/constrained/aim.h"
#include "core/problems/constrained/piece_orders.h"

namespace cdads {

BoundingPhase::BoundingPhase(Search& search, const FixedWork& fixed, const OpenWork* work)
    : search_(search), fixed_(fixed), work_(work), prover_(fixed, search.problem().objective()) {}

bool BoundingPhase::wantsExactSearch() const {
    return ExactProver::supported.cover(featuresOf(fixed_.instance(), search_.problem().objective())) &&
           isSmallEnoughToProve(fixed_, search_.score());
}

bool BoundingPhase::wantsPrices() const {
    // With more, the prices do not settle in a usual time limit.
    constexpr int mostTasks = 10'000;
    return work_ != nullptr && mayBeLessLate(search_) && work_->pieces().taskCount() <= mostTasks &&
           !(prices_ && prices_->hasSettled());
}

double BoundingPhase::ratio() const {
    // Annealing finds the optimum of a small shop long before the proof ends. In a larger one it needs most
    // of the time.
    constexpr double forSmallShops = 8;
    constexpr double forLargerShops = 0.4;
    constexpr double forPricesAlone = 0.1;
    if (wantsExactSearch()) {
        return movableJobs(fixed_) <= mostJobsToProveQuickly ? forSmallShops : forLargerShops;
    }
    return wantsPrices() ? forPricesAlone : 0;
}

void BoundingPhase::run(Crew& crew, double seconds) {
    const bool isExact = wantsExactSearch();
    const bool isPriced = wantsPrices();
    if (isPriced && !prices_) {
        prices_.emplace(*work_, search_.makespan());
    }
    const Aim aim = aimOf(search_);
    // Beside the prices there is too little time to start hot.
    const Cooling cooling = isExact ? aim.cooling : aim.cooling.part(2, 3);
    const std::optional<Timetable> best =
        work_ != nullptr ? std::optional(work_->timetableOf(*search_.schedule())) : std::nullopt;
    crew.run(seconds, [&](int thread, Stint& stint) {
        if (thread == crew.size() - 1 && isPriced) {
            adjustPrices(stint);
        }
        if (thread == 0 && isExact) {
            prover_.work(seconds, stint);
        }
        if (best && !stint.over()) {
            anneal(*openPieceOrders(*work_, *best, aim.weights), cooling, stint);
        }
    });
}

void BoundingPhase::adjustPrices(Stint& stint) {
    constexpr std::int64_t looksInAnEvaluation = 40;
    // The rest of the stint is for the bound itself.
    constexpr double shareForSteps = 0.7;
    const double before = prices_->estimate();
    while (!prices_->hasSettled() && stint.progress() < shareForSteps) {
        prices_->adjustPrices(stint.score().tardiness);
        stint.countWork(1 + prices_->workOfAStep() / looksInAnEvaluation);
    }
    if (prices_->estimate() > before) {
        // It may run past the stint, since the prices are of no use without it.
        const Interruption isOutOfTime = [&budget = search_.budget()] {
            return budget.stopRequested() || budget.seconds() > budget.secondsLimit().value_or(HUGE_VAL);
        };
        stint.reportTardinessBound(prices_->bound(isOutOfTime).value_or(0));
    }
}

} // namespace cdads
