#include "core/problems/constrained/constrained_phases.h"

#include "core/constraints/general_bounds.h"
#include "core/generation/job_sequence.h"
#include "core/kernels/insertion_batch.h"
#include "core/model/averages.h"
#include "core/problems/constrained/aim.h"
#include "core/problems/constrained/bounding_phase.h"
#include "core/problems/constrained/due_date_rules.h"
#include "core/problems/constrained/dynasearch.h"
#include "core/problems/constrained/insertion_phase.h"
#include "core/problems/constrained/piece_orders.h"
#include "core/problems/constrained/remainder_search.h"
#include "core/problems/constrained/scheme_walk.h"
#include "core/search/rule_only.h"

#include <algorithm>
#include <numeric>

namespace cdads {
namespace {

class ConstrainedPhases final : public Phases {
public:
    ConstrainedPhases(ConstrainedShop& shop, Search& search, Crew& crew)
        : shop_(shop), search_(search), crew_(crew), seeds_(search.seed()) {}

    void construct() override {
        runRuleOnly(search_);
        // Tight due dates want a short look ahead, and loose ones a long one.
        for (const double lookAhead : {2.0, 8.0, 0.5}) {
            if (search_.schedule() && mayBeLessLate(search_) && !search_.finished()) {
                search_.tryList(byApparentTardinessCost(search_.instance(), lookAhead), Direction::Forward);
            }
        }
    }

    void raiseBounds() override {
        search_.raiseBound(strongestFixedWorkBound(shop_.fixed(), [this] { return search_.finished(); }));
        work_ = search_.finished() ? nullptr : shop_.openWork();
        bounding_.emplace(search_, shop_.fixed(), work_);
    }

    void improve(double seconds, bool fromBest) override {
        // The schedule to go on from may be worse than that of a rule.
        if (fromBest) {
            construct();
        }
        if (work_ != nullptr && mayBeLessLate(search_) && isOneMachine(*work_)) {
            improveOneMachine(seconds);
            return;
        }
        const double forScheme = seconds * shareOfScheme();
        if (forScheme < seconds) {
            improveOpenWork(seconds - forScheme, fromBest);
        }
        if (forScheme > 0 && !search_.finished()) {
            walkScheme(forScheme, forScheme < seconds);
        }
    }

    double provingRatio() const override { return bounding_->ratio(); }

    void prove(double seconds) override {
        search_.announce(Phase::Proof);
        bounding_->run(crew_, seconds);
    }

private:
    Timetable best() const { return work_->timetableOf(*search_.schedule()); }

    /// By the middle of each piece's way through the shop.
    PriorityList orderOfBest() const {
        const std::vector<Time> ends = work_->endsOf(best());
        PriorityList order(ends.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(
            order, {}, [&](JobId piece) { return ends[piece] - work_->pieces().length(piece) / 2; });
        return order;
    }

    /// Only the general scheme chooses processors by name, which counts where many pins name theirs.
    double shareOfScheme() const {
        // Windows mend a few places where the processors cannot be named, but make new ones as they go.
        constexpr int mostFailures = 3;
        constexpr double forPolishing = 0.1;
        if (work_ == nullptr || !work_->mayLackNames()) {
            return work_ == nullptr ? 1 : 0;
        }
        const Timetable early = justifyWithin(work_->pieces(), work_->surroundings(), best()).value();
        return work_->namingFailures(early) > mostFailures ? 1 : forPolishing;
    }

    void improveOneMachine(double seconds) {
        // In mean durations times the mean weight.
        constexpr Cooling cooling{1, 0.2};
        search_.announce(Phase::JobOrder);
        annealPopulation(crew_, work_->pieces(), *openDynasearch(*work_, orderOfBest()),
                         cooling.scaled(meanDuration(work_->pieces()) / aimOf(search_).weights.tardiness),
                         seconds);
    }

    void improveOpenWork(double seconds, bool fromBest) {
        // The job order decides which jobs are late, above all in a flow shop. For the makespan it only gives
        // a start.
        const bool isLateFlowShop = mayBeLessLate(search_) && runsOneTaskAtATime(work_->pieces());
        const double forInsertions = seconds * (isLateFlowShop ? 0.7 : 0.5);
        const double forRemainder = seconds * (work_->pieces().jobCount() > mostPiecesForWindows ? 0.7 : 0.2);
        const bool inserts = mayBeLessLate(search_) && InsertionBatch::fits(work_->pieces());
        search_.announce(Phase::JobOrder);
        const std::optional<Timetable> fresh =
            inserts ? insertJobs(forInsertions)
                    : searchRemainder(search_, crew_, *work_, forRemainder, seeds_.next());
        if (search_.finished()) {
            return;
        }
        const Aim aim = aimOf(search_);
        std::unique_ptr<Member> start = openPieceOrders(*work_, fresh ? *fresh : best(), aim.weights);
        // The schedule to go on from may be a good one, or only a rule's.
        if (fromBest && fresh) {
            std::unique_ptr<Member> given = openPieceOrders(*work_, best(), aim.weights);
            start = given->energy() <= start->energy() ? std::move(given) : std::move(start);
        }
        // Against a window of a plain shop.
        constexpr std::int64_t costOfAMove = 2;
        const double left = seconds - (inserts ? forInsertions : forRemainder);
        // The best job order of a flow shop is worth keeping.
        const double heat = affordableHeat(work_->pieces(), left) * (isLateFlowShop ? 0.5 : 1);
        search_.announce(Phase::StageOrders);
        annealPopulation(crew_, work_->pieces(), *start, aim.cooling.scaled(heat), left, costOfAMove);
    }

    std::optional<Timetable> insertJobs(double seconds) {
        // In mean durations. The more jobs an insertion shifts, the more the tardiness varies.
        constexpr double heatOfAJob = 0.07;
        const double hot = std::clamp(work_->pieces().jobCount() * heatOfAJob, 2.0, 12.0);
        order_ =
            annealInsertions(crew_, *work_, order_.empty() ? orderOfBest() : order_, aimOf(search_).weights,
                             Cooling{hot, hot / 10}.scaled(meanDuration(work_->pieces())), seconds);
        return search_.finished() ? std::nullopt : std::optional(timetableInOrder(*work_, order_));
    }

    void walkScheme(double seconds, bool onlyPolishes) {
        search_.announce(Phase::StageOrders);
        shop_.follow(*search_.schedule());
        const TaskOrders start = ordersOf(shop_.fixed(), *search_.schedule());
        const Aim aim = aimOf(search_);
        const auto walkFromBest = [&](int /*thread*/, Stint& stint) {
            SchemeWalk walk(shop_.fixed(), shop_.makeScheme().value(), start, aim.weights, aim.goal,
                            stint.random().next());
            anneal(walk, onlyPolishes ? aim.cooling.part(1, 2) : aim.cooling, stint);
            walk.report(stint);
        };
        constexpr int tasksInAQuickEvaluation = 4;
        crew_.run(seconds, walkFromBest, 1 + search_.instance().taskCount() / tasksInAQuickEvaluation);
    }

    /// With more, the filling scheme on the remainder gains more than windows do.
    static constexpr int mostPiecesForWindows = 500;

    ConstrainedShop& shop_;
    Search& search_;
    Crew& crew_;
    Random seeds_;
    const OpenWork* work_ = nullptr;
    std::optional<BoundingPhase> bounding_;
    /// The best that insertions have found.
    PriorityList order_;
};

} // namespace

std::unique_ptr<Phases> makeConstrainedPhases(ConstrainedShop& shop, Search& search, Crew& crew) {
    return std::make_unique<ConstrainedPhases>(shop, search, crew);
}

} // namespace cdads
