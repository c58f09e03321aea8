#include "core/problems/plain/prover.h"

#include "core/proof/sat_solver.h"

#include <algorithm>

namespace cdads {

Prover::Prover(const TwoWayShop& shop, Direction direction, FormulaPlan plan, Aim aim)
    : shop_(shop), direction_(direction), model_(shop.facing(direction), std::move(plan)), aim_(aim),
      step_(commonDivisorOfDurations(shop.forward)) {}

void Prover::work(Stint& stint) {
    const bool built = model_.build([&stint] {
        stint.countWork(workPerSatPoll);
        return stint.over();
    });
    while (built && !stint.over()) {
        model_.lowerCeiling(stint.makespan());
        ask(stint);
    }
}

void Prover::ask(Stint& stint) {
    const Time bound = stint.bound();
    stride_ = std::min(stride_, model_.ceiling() - bound);
    const Time hoped = aim_ == Aim::CloseGap
                           ? model_.ceiling()
                           : std::min(model_.ceiling(), bound + divideRoundingUp(stride_, step_) * step_);
    std::int64_t polls = 0;
    const SatModel::Answer answer = model_.solve(hoped - 1, [&] {
        stint.countWork(workPerSatPoll);
        const bool outdated = stint.makespan() < hoped || stint.bound() >= hoped;
        return outdated || stint.over() || (aim_ == Aim::LiftBound && ++polls > patience_);
    });

    if (answer == SatModel::Answer::Impossible) {
        stint.report(LowerBound{.value = hoped, .term = BoundTerm::Proof});
    } else if (answer == SatModel::Answer::Improved) {
        stint.report(shop_.forwardFrom(direction_, model_.found()));
    } else if (polls > patience_ && stride_ > step_) {
        stride_ = divideRoundingUp(stride_, 3);
    } else if (polls > patience_) {
        patience_ *= 3;
        stride_ = never;
    }
}

} // namespace cdads
