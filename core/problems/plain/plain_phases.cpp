#include "core/problems/plain/plain_phases.h"

#include "core/bounds/work_bound.h"
#include "core/generation/job_sequence.h"
#include "core/problems/plain/job_order_phase.h"
#include "core/problems/plain/proof_phase.h"
#include "core/problems/plain/stage_order_phase.h"

namespace cdads {
namespace {

class PlainPhases final : public Phases {
public:
    PlainPhases(Search& search, Crew& crew) : search_(search), crew_(crew) {}

    void construct() override {
        const Direction direction = search_.directions(Directions::Both).front();
        search_.evaluate(priorityList(search_.instance(direction), search_.rules().front()), direction);
    }

    void raiseBounds() override {
        search_.raiseBound(strongestQuickBound(search_.instance(), [this] { return search_.finished(); }));
        if (!search_.finished()) {
            proof_.emplace(shop());
        }
    }

    void improve(double seconds, bool fromBest) override {
        // In a flow shop the best job order is already close to the best schedule.
        const double forJobOrder =
            fromBest ? 0 : seconds * (runsOneTaskAtATime(search_.instance()) ? 0.5 : 0.18);
        if (!fromBest) {
            search_.announce(Phase::JobOrder);
            listed_ = searchJobOrder(crew_, shop(), listed_.value_or(firstList()), forJobOrder);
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

    ListedTimetable firstList() {
        const std::optional<Search::DirectedList>& best = search_.bestList();
        return best ? ListedTimetable{best->list, best->direction}
                    : ListedTimetable{priorityList(search_.instance(), search_.rules().front())};
    }

    Search& search_;
    Crew& crew_;
    std::optional<ProofPhase> proof_;
    std::optional<ListedTimetable> listed_;
};

} // namespace

std::unique_ptr<Phases> makePlainPhases(Search& search, Crew& crew) {
    return std::make_unique<PlainPhases>(search, crew);
}

} // namespace cdads
