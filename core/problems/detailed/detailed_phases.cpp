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

/// The more time there is for the size of the shop, the hotter a walk can start and still settle.
double heatFor(const Instance& instance, double seconds) {
    constexpr double secondsForAMoveAtUsualHeat = 5e-5;
    return std::clamp(std::sqrt(std::sqrt(seconds / movesOf(instance) / secondsForAMoveAtUsualHeat)), 0.05,
                      5.0);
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
        const std::vector<PriorityList> lists = goodLists();
        // Looking further ahead saves more changeovers, but strays further from the list.
        for (const Dispatch& dispatch : {Dispatch{16, 0.02}, Dispatch{64, 0.005}, Dispatch{}}) {
            shop_.setDispatch(dispatch);
            for (const PriorityList& list : lists) {
                for (const int batchSize : {1, 12, 40}) {
                    if (!search_.finished()) {
                        search_.tryList(inFamilyRuns(instance_, list, batchSize), Direction::Forward);
                    }
                }
            }
        }
    }

    void raiseBounds() override {
        search_.raiseBound(strongestFixedWorkBound(shop_.fixed(), [this] { return search_.finished(); }));
    }

    void improve(double seconds, bool fromBest) override {
        // In mean durations.
        constexpr Cooling withOpenProcessors{0.06, 0.015};
        constexpr Cooling withKeptProcessors{0.03, 0.002};
        // The schedule to go on from may be worse than that of a rule.
        if (fromBest) {
            construct();
        }
        const double heat = heatFor(instance_, seconds);
        double forJobOrder = 0;
        if (shop_.objective() == Objective::Makespan && SetupSequence::fits(instance_)) {
            forJobOrder = 0.9 * seconds;
            improveFlowShop(forJobOrder);
        } else if (constexpr double leastHeat = 0.4; heat > leastHeat) {
            // With open processors a move changes all that follows it, which takes long to pay in a large
            // shop.
            forJobOrder = 0.35 * seconds;
            walk(forJobOrder, Choice::Open, withOpenProcessors.scaled(heat));
        }
        walk(seconds - forJobOrder, Choice::Kept, withKeptProcessors.scaled(heat));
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

    std::vector<PriorityList> goodLists() const {
        if (search_.finished()) {
            return {};
        }
        if (mayBeLessLate(search_)) {
            return {byApparentTardinessCost(instance_, 2), byApparentTardinessCost(instance_, 8),
                    byDueDate(instance_)};
        }
        std::vector<PriorityList> lists = shop_.ownStartLists();
        lists.push_back(priorityList(instance_, rulesInRestartOrder.front()));
        return lists;
    }

    void walk(double seconds, Choice choice, Cooling cooling) {
        // One move shifts many jobs, so the tardiness varies far more than the makespan does.
        constexpr double heatOfTardiness = 70;
        constexpr double weightOfMeanEnd = 0.1;
        constexpr double weightOfUse = 0.5;
        if (search_.finished()) {
            return;
        }
        search_.announce(choice == Choice::Open ? Phase::JobOrder : Phase::StageOrders);
        EnergyWeights weights = aimOf(search_).weights;
        weights.meanEnd = weightOfMeanEnd;
        const SequenceWalk start(schemeOn(shop_, *search_.schedule()), shop_.namedStages(),
                                 {weights, weightOfUse, choice == Choice::Open});
        annealPopulation(
            crew_, instance_, start,
            cooling.scaled(meanDuration(instance_) * (mayBeLessLate(search_) ? heatOfTardiness : 1)), seconds,
            costOfATrial(instance_));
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
            annealPopulation(crew, instance, start, aim.cooling, std::min(seconds, crew.secondsLeft()),
                             costOfATrial(instance));
        }
    }
}

} // namespace cdads
