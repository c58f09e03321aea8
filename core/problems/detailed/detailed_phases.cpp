#include "core/problems/detailed/detailed_phases.h"

#include "core/constraints/conflicts.h"
#include "core/constraints/general_bounds.h"
#include "core/model/averages.h"
#include "core/problems/constrained/aim.h"
#include "core/problems/constrained/due_date_rules.h"
#include "core/problems/detailed/enumeration.h"
#include "core/problems/detailed/family_lists.h"
#include "core/problems/detailed/sequence_walk.h"
#include "core/problems/detailed/setup_greedy.h"
#include "core/problems/detailed/setup_sequence.h"
#include "core/search/rule_only.h"

#include <cmath>

namespace cdads {
namespace {

/// A trial of a walk takes about as long as so many of the quickest evaluations.
std::int64_t costOfATrial(const Instance& instance) {
    constexpr int tasksInAQuickEvaluation = 30;
    return 2 + instance.taskCount() / tasksInAQuickEvaluation;
}

void annealWalks(Crew& crew, const Instance& instance, const SequenceWalk& start, Cooling cooling,
                 double seconds) {
    constexpr int rounds = 5;
    std::vector<std::unique_ptr<Member>> walks(crew.size());
    std::ranges::generate(walks, [&start] { return start.clone(); });
    for (int round = 0; round < rounds && !crew.finished(); ++round) {
        crew.run(
            seconds / rounds,
            [&](int thread, Stint& stint) { anneal(*walks[thread], cooling.part(round, rounds), stint); },
            costOfATrial(instance));
        std::ranges::stable_sort(walks, {}, &Member::energy);
        for (std::size_t better = 0; better < walks.size() / 2; ++better) {
            walks[walks.size() - 1 - better] = walks[better]->clone();
        }
    }
}

SequenceScheme schemeOn(const DetailedShop& shop, const Schedule& schedule) {
    SequenceScheme scheme(shop.fixed(), shop.stagesLike(&schedule), shop.objective());
    scheme.follow(schedule);
    return scheme;
}

/// Returns whether it has seen every schedule.
bool enumerateAlone(const DetailedShop& shop, Search& search, Crew& crew, double seconds) {
    constexpr double nodesASecond = 4e6;
    const bool isCounted = search.budget().evaluationsLimit().has_value();
    const bool stopsAtTheFirst = !search.schedule();
    bool isComplete = false;
    crew.runAlone(isCounted ? crew.secondsLeft() : seconds,
                  std::llround(1 + std::min(seconds, 1e6) * nodesASecond), [&](int /*thread*/, Stint& stint) {
                      isComplete = enumerateSchedules(shop.fixed(), shop.namedStages(), shop.objective(),
                                                      stopsAtTheFirst, stint);
                      if (isComplete && stint.score().miss == 0) {
                          stint.reportProof(stint.score());
                      }
                  });
    return isComplete;
}

class DetailedPhases final : public Phases {
public:
    DetailedPhases(DetailedShop& shop, Search& search, Crew& crew)
        : shop_(shop), search_(search), crew_(crew), instance_(search.instance()) {}

    void construct() override {
        runRuleOnly(search_);
        if (!search_.schedule()) {
            return;
        }
        shop_.keepPartOf(*search_.schedule());
        std::vector<PriorityList> lists{shop_.ownStartLists()};
        lists.push_back(priorityList(instance_, rulesInRestartOrder.front()));
        if (mayBeLessLate(search_)) {
            lists = {byApparentTardinessCost(instance_, 2), byApparentTardinessCost(instance_, 8),
                     byDueDate(instance_)};
        }
        for (const Dispatch& dispatch : {Dispatch{16, 0.02}, Dispatch{64, 0.005}, Dispatch{4, 0.1}}) {
            shop_.setDispatch(dispatch);
            for (const PriorityList& list : lists) {
                for (const int batchSize : {1, 12, 40}) {
                    if (!search_.finished()) {
                        search_.tryList(inFamilyRuns(instance_, list, batchSize), Direction::Forward);
                    }
                }
            }
        }
        shop_.setDispatch({});
    }

    void raiseBounds() override {
        search_.raiseBound(strongestFixedWorkBound(shop_.fixed(), [this] { return search_.finished(); }));
    }

    void improve(double seconds, bool fromBest) override {
        // The schedule to go on from may be worse than that of a rule.
        if (fromBest) {
            construct();
        }
        if (shop_.objective() == Objective::Makespan && SetupSequence::fits(instance_)) {
            improveFlowShop(seconds * 0.9);
            walk(seconds * (1 - 0.9), false, {0.02, 0.003});
            return;
        }
        const double share = 0.4;
        if (share > 0) {
            walk(seconds * share, true, {0.2, 0.03});
        }
        if (share < 1) {
            walk(seconds * (1 - share), false, {0.1, 0.005});
        }
    }

    double provingRatio() const override { return isSmallEnoughToEnumerate(instance_) ? 1 : 0; }

    void prove(double seconds) override {
        search_.announce(Phase::Proof);
        enumerateAlone(shop_, search_, crew_, seconds);
    }

private:
    void improveFlowShop(double seconds) {
        search_.announce(Phase::JobOrder);
        PriorityList order;
        std::ranges::transform(search_.schedule()->tasksAt(0), std::back_inserter(order),
                               &ScheduledTask::job);
        crew_.run(seconds, [&](int /*thread*/, Stint& stint) { iterateWithSetups(instance_, order, stint); });
    }

    void walk(double seconds, bool leavesProcessorsOpen, Cooling cooling) {
        if (search_.finished()) {
            return;
        }
        search_.announce(leavesProcessorsOpen ? Phase::JobOrder : Phase::StageOrders);
        EnergyWeights weights = aimOf(search_).weights;
        const bool isLate = mayBeLessLate(search_);
        weights.meanEnd = 0.3;
        SequenceScheme scheme = schemeOn(shop_, *search_.schedule());
        scheme.setThrift({16, 8, 1});
        const SequenceWalk start(std::move(scheme), shop_.namedStages(), {weights, 1, leavesProcessorsOpen});
        annealWalks(crew_, instance_, start, cooling.scaled(meanDuration(instance_) * (isLate ? 20 : 1)),
                    seconds);
    }

    DetailedShop& shop_;
    Search& search_;
    Crew& crew_;
    const Instance& instance_;
};

std::vector<JobId> pinnedJobs(const Instance& instance) {
    std::vector<JobId> jobs;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (!instance.data().jobs[job].pins.empty()) {
            jobs.push_back(job);
        }
    }
    return jobs;
}

} // namespace

std::unique_ptr<Phases> makeDetailedPhases(DetailedShop& shop, Search& search, Crew& crew) {
    return std::make_unique<DetailedPhases>(shop, search, crew);
}

void searchForAnySchedule(DetailedShop& shop, Search& search, const Schedule* closest) {
    // In seconds. Either way may be much the quicker, so they take ever longer turns.
    constexpr double firstTurn = 0.004;
    constexpr double growth = 3;
    const Instance& instance = search.instance();
    const bool enumerates = isSmallEnoughToEnumerate(instance);
    Crew crew(search);
    for (double seconds = firstTurn;
         !search.schedule() && !search.finished() && (enumerates || closest != nullptr); seconds *= growth) {
        search.announce(Phase::Pins);
        if (enumerates && enumerateAlone(shop, search, crew, seconds) && !search.schedule()) {
            throw unmeetablePins(instance, pinnedJobs(instance));
        }
        if (closest != nullptr && !search.schedule()) {
            const Aim aim = aimOf(search);
            const SequenceWalk start(schemeOn(shop, *closest), shop.namedStages(),
                                     {.weights = aim.weights, .seeksAnySchedule = true});
            annealWalks(crew, instance, start, aim.cooling, std::min(seconds, crew.secondsLeft()));
        }
    }
}

} // namespace cdads
