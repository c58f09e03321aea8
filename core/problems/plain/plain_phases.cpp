#include "core/problems/plain/plain_phases.h"

#include "core/bounds/work_bound.h"
#include "core/generation/job_sequence.h"
#include "core/problems/plain/filling_phase.h"
#include "core/problems/plain/job_order_phase.h"
#include "core/problems/plain/proof_phase.h"
#include "core/problems/plain/stage_order_phase.h"

namespace cdads {
namespace {

class PlainPhases final : public Phases {
public:
    PlainPhases(Search& search, Crew& crew) : search_(search), crew_(crew) {}

    /// It counts as one evaluation, and shows only its best schedule. The window's quick schedule is that
    /// one.
    void construct() override {
        const Direction direction = search_.directions(Directions::Both).front();
        const auto tryFirstRule = [&](Time toBeat) {
            search_.evaluate(priorityList(search_.instance(direction), search_.rules().front()), direction,
                             toBeat);
        };
        // In a huge shop the filling scheme takes several times as long as a rule, and may not end within the
        // limit.
        const bool showsRuleFirst =
            search_.instance().taskCount() > mostTasksInHaste && !search_.budget().evaluationsLimit();
        if (showsRuleFirst) {
            tryFirstRule(never);
        }
        ruled_ = fillByAFewRules(search_, [this] { return search_.finished(); });
        if (!showsRuleFirst && !search_.finished()) {
            tryFirstRule(ruled_ ? ruled_->listed.makespan() : never);
        }
        if (ruled_ && ruled_->listed.makespan() < search_.makespan()) {
            search_.offer(*ruled_->listed.timetable);
        }
    }

    void raiseBounds() override {
        search_.raiseBound(strongestQuickBound(search_.instance(), [this] { return search_.finished(); }));
        if (!search_.finished()) {
            proof_.emplace(shop());
        }
    }

    void improve(double seconds, bool fromBest) override {
        double forJobOrder = 0;
        if (!fromBest) {
            search_.announce(Phase::JobOrder);
            forJobOrder = improveJobOrder(seconds);
        }
        if (!search_.finished()) {
            search_.announce(Phase::StageOrders);
            searchStageOrders(crew_, shop(), !fromBest && listed_->timetable ? *listed_->timetable : best(),
                              seconds - forJobOrder);
        }
    }

    double provingRatio() const override { return proof_->ratio(); }

    void prove(double seconds) override {
        if (proof_->prepare(search_.makespan(), crew_.secondsLeft())) {
            search_.announce(Phase::Proof);
            proof_->run(crew_, best(), seconds);
        }
    }

private:
    TwoWayShop shop() { return {search_.instance(), search_.instance(Direction::Backward)}; }
    Timetable best() { return timetableOf(search_.instance(), *search_.schedule()); }

    /// Returns the seconds of the cycle that it took.
    double improveJobOrder(double cycle) {
        const Instance& instance = search_.instance();
        // In a flow shop the best job order is already close to the best schedule.
        constexpr double forFlowShop = 0.8;
        // Elsewhere the stage orders gain most, as long as there is time for their small moves.
        constexpr double forList = 0.18;
        constexpr double forRule = 0.85;
        // With less time for each move, annealing a list ends behind the filling scheme.
        constexpr double leastSecondsForAMove = 1e-6;
        const bool isFlowShop = runsOneTaskAtATime(instance);
        if (!isFlowShop && ruled_ && crew_.secondsLeft() < leastSecondsForAMove * movesOf(instance) &&
            ruled_->listed.makespan() <= (listed_ ? listed_->makespan() : never)) {
            ruled_ = tuneFillingRule(crew_, shop(), *ruled_, cycle * forRule);
            listed_ = ruled_->listed;
            return cycle * forRule;
        }
        const double seconds = cycle * (isFlowShop ? forFlowShop : forList);
        listed_ = searchJobOrder(crew_, shop(), listed_.value_or(firstList()), seconds);
        return seconds;
    }

    ListedTimetable firstList() {
        if (ruled_ && (!search_.bestList() || ruled_->listed.makespan() <= search_.makespan())) {
            return ruled_->listed;
        }
        const std::optional<Search::DirectedList>& best = search_.bestList();
        return best ? ListedTimetable{best->list, best->direction}
                    : ListedTimetable{priorityList(search_.instance(), search_.rules().front())};
    }

    Search& search_;
    Crew& crew_;
    std::optional<ProofPhase> proof_;
    std::optional<RuledTimetable> ruled_;
    std::optional<ListedTimetable> listed_;
};

} // namespace

std::unique_ptr<Phases> makePlainPhases(Search& search, Crew& crew) {
    return std::make_unique<PlainPhases>(search, crew);
}

} // namespace cdads
