#include "core/problems/constrained/constrained_phases.h"

#include "core/constraints/general_bounds.h"
#include "core/model/averages.h"
#include "core/problems/constrained/exact_phase.h"
#include "core/problems/constrained/scheme_walk.h"
#include "core/search/rule_only.h"

namespace cdads {
namespace {

class ConstrainedPhases final : public Phases {
public:
    ConstrainedPhases(ConstrainedShop& shop, Search& search, Crew& crew)
        : shop_(shop), search_(search), crew_(crew) {}

    void construct() override { runRuleOnly(search_); }

    void raiseBounds() override {
        search_.raiseBound(strongestFixedWorkBound(shop_.fixed(), [this] { return search_.finished(); }));
    }

    void improve(double seconds, bool /*fromBest*/) override {
        search_.announce(Phase::StageOrders);
        shop_.follow(*search_.schedule());
        const TaskOrders start = ordersOf(shop_.fixed(), *search_.schedule());
        const bool isLate = search_.score().tardiness > search_.scoreBound().tardiness;
        const EnergyWeights weights = isLate ? EnergyWeights{4.0 + search_.instance().jobCount(), 1, 0.02, 1}
                                             : EnergyWeights{8, 4, 1, 0.3};
        const Cooling cooling =
            (isLate ? Cooling{1.2, 0.04} : Cooling{0.06, 0.006}).scaled(meanDuration(search_.instance()));
        crew_.run(
            seconds,
            [&](int /*thread*/, Stint& stint) {
                SchemeWalk walk(shop_.fixed(), *shop_.makeScheme(), start, weights, stint.scoreBound(),
                                stint.random().next());
                anneal(walk, cooling, stint);
                walk.report(stint);
            },
            1 + search_.instance().taskCount() / 4);
    }

    double provingRatio() const override {
        return isSmallEnoughToProve(shop_.fixed(), search_.score()) ? 1 : 0;
    }

    void prove(double seconds) override {
        search_.announce(Phase::Proof);
        crew_.run(seconds, [&](int thread, Stint& stint) {
            if (thread == 0) {
                proveExactly(shop_.fixed(), shop_.objective(), seconds, stint);
            }
        });
    }

private:
    ConstrainedShop& shop_;
    Search& search_;
    Crew& crew_;
};

} // namespace

std::unique_ptr<Phases> makeConstrainedPhases(ConstrainedShop& shop, Search& search, Crew& crew) {
    return std::make_unique<ConstrainedPhases>(shop, search, crew);
}

} // namespace cdads
