#include "core/problems/constrained/pin_search.h"

#include "core/constraints/conflicts.h"
#include "core/problems/constrained/aim.h"
#include "core/problems/constrained/exact_phase.h"
#include "core/problems/constrained/scheme_walk.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <numeric>

namespace cdads {
namespace {

class PinSearch {
public:
    PinSearch(ConstrainedShop& shop, Search& search)
        : shop_(shop), search_(search), instance_(search.instance()), crew_(search), seeds_(search.seed()) {}

    void run() {
        // In seconds. Either way may be much the quicker, so they take ever longer turns.
        constexpr double firstTurn = 0.004;
        constexpr double growth = 3;
        constexpr double lastHopelessTurn = 10;
        bool isTooLarge = false;
        for (double seconds = firstTurn; !search_.schedule() && !search_.finished(); seconds *= growth) {
            search_.announce(Phase::Pins);
            const bool canAnneal = !shop_.closest().empty();
            if (canAnneal) {
                annealTheMiss(std::min(seconds, schemeSecondsLeft(search_) / (isTooLarge ? 1 : 2)));
            }
            if (!search_.schedule()) {
                isTooLarge = placeExactly(2 * seconds) == ExactAnswer::Kind::TooLarge;
            }
            if (isTooLarge && !canAnneal && seconds > lastHopelessTurn) {
                return;
            }
        }
    }

private:
    void annealTheMiss(double seconds) {
        const Aim aim = aimOf(search_);
        std::optional<GeneralScheme> scheme = shop_.makeScheme();
        if (!scheme) {
            return;
        }
        std::deque<SchemeWalk> walks;
        while (std::ssize(walks) < crew_.size()) {
            walks.emplace_back(shop_.fixed(), *scheme, shop_.closest(), aim.weights, aim.goal, seeds_.next());
        }
        // Short rounds, so that all threads stop soon after one has met the pins.
        const double round = std::clamp(seconds / 30, 0.0005, 0.03 + instance_.taskCount() * 5e-6);
        const std::int64_t inARound =
            crew_.size() * std::llround(1 + round * schemeEvaluationsPerSecond(instance_));
        const Budget start = search_.budget();
        const double startSeconds = start.seconds();
        const std::int64_t all = schemeEvaluationsIn(seconds, search_);
        while (!search_.schedule() && !search_.finished()) {
            const std::int64_t done = search_.budget().evaluations() - start.evaluations();
            const double progress = start.evaluationsLimit()
                                        ? static_cast<double>(done) / static_cast<double>(all)
                                        : (start.seconds() - startSeconds) / std::max(seconds, 1e-6);
            if (progress >= 1) {
                return;
            }
            const double temperature = aim.cooling.at(progress);
            crew_.runCounted(start.evaluationsLimit() ? crew_.secondsLeft() : round,
                             std::min(inARound, all - done), [&](int thread, Stint& stint) {
                                 anneal(walks[thread], {temperature, temperature}, stint);
                             });
            const SchemeWalk& best = *std::ranges::min_element(walks, std::less(), &SchemeWalk::bestScore);
            shop_.noteAttempt(best.bestOrders(), best.bestScore());
            if (best.bestScore().miss == 0) {
                search_.offer(scheme->schedule(best.bestOrders()));
            }
        }
    }

    /// Runs an exact search on one thread. Its questions count as evaluations, so that a limit on those ends
    /// it.
    void askExactly(double seconds, const std::function<void(const Interruption&)>& ask) {
        const bool isCounted = search_.budget().evaluationsLimit().has_value();
        crew_.runAlone(isCounted ? crew_.secondsLeft() : seconds, schemeEvaluationsIn(seconds, search_),
                       [&](int /*thread*/, Stint& stint) {
                           ask([&] {
                               const bool isOver = stint.over();
                               stint.countEvaluations(isCounted ? stint.allowed(evaluationsPerSatPoll) : 0);
                               return isOver;
                           });
                       });
    }

    ExactAnswer placeJobs(const std::vector<JobId>& jobs, double seconds,
                          const Interruption& interruption) const {
        ExactProblem problem{std::vector<std::optional<Time>>(instance_.jobCount())};
        for (const JobId job : jobs) {
            problem.deadlines[job] = never;
        }
        return searchExactly(instance_, problem, std::nullopt, affordableClauses(seconds), interruption);
    }

    ExactAnswer::Kind placeExactly(double seconds) {
        std::vector<JobId> everyJob(instance_.jobCount());
        std::iota(everyJob.begin(), everyJob.end(), 0);
        ExactAnswer answer;
        askExactly(seconds, [&](const Interruption& interruption) {
            answer = placeJobs(everyJob, seconds, interruption);
        });
        if (answer.kind == ExactAnswer::Kind::Impossible) {
            constexpr double secondsForAShortMessage = 0.3;
            throw unmeetablePins(instance_,
                                 fewerCulprits(answer.culprits, secondsForAShortMessage + seconds));
        }
        if (answer.kind == ExactAnswer::Kind::Found) {
            search_.offer(completeSchedule(shop_.fixed(), std::move(answer.tasks)));
            shop_.follow(*search_.schedule());
        }
        return answer.kind;
    }

    /// Drops each job that the conflict does not need, as far as the time allows.
    std::vector<JobId> fewerCulprits(std::vector<JobId> jobs, double seconds) {
        askExactly(seconds, [&](const Interruption& interruption) {
            for (std::size_t kept = 0; kept < jobs.size() && !interruption();) {
                std::vector<JobId> others = jobs;
                others.erase(others.begin() + static_cast<std::ptrdiff_t>(kept));
                if (placeJobs(others, seconds, interruption).kind == ExactAnswer::Kind::Impossible) {
                    jobs = std::move(others);
                } else {
                    ++kept;
                }
            }
        });
        return jobs;
    }

    ConstrainedShop& shop_;
    Search& search_;
    const Instance& instance_;
    Crew crew_;
    Random seeds_;
};

} // namespace

void searchForPins(ConstrainedShop& shop, Search& search) {
    PinSearch(shop, search).run();
}

std::string_view limitInWords(StopReason reason) {
    constexpr std::array limits{"", "in the time given", "within the limit on evaluations",
                                "with the means of this method", "before it was stopped"};
    return limits.at(static_cast<std::size_t>(reason));
}

double schemeEvaluationsPerSecond(const Instance& instance) {
    constexpr double tasksASecond = 1.5e7;
    constexpr int overheadInTasks = 5;
    return tasksASecond / (instance.taskCount() + overheadInTasks);
}

double schemeSecondsLeft(Search& search) {
    const Budget& budget = search.budget();
    const Crew crew(search);
    const std::optional<std::int64_t> limit = budget.evaluationsLimit();
    return limit ? static_cast<double>(*limit - budget.evaluations()) /
                       (schemeEvaluationsPerSecond(search.instance()) * crew.size())
                 : crew.secondsLeft();
}

std::int64_t schemeEvaluationsIn(double seconds, Search& search) {
    constexpr double most = 1e15;
    const Budget& budget = search.budget();
    const double wanted = std::ceil(seconds * schemeEvaluationsPerSecond(search.instance()) *
                                    threadCount(search.threads(), search.instance()));
    return std::min(static_cast<std::int64_t>(std::clamp(wanted, 1.0, most)),
                    budget.evaluationsLimit().value_or(never) - budget.evaluations());
}

} // namespace cdads
