// The retired names of core/search/general/, which forward to the one search.
#define CDADS_QUIET_DEPRECATIONS

#include "core/problems/constrained/aim.h"
#include "core/problems/constrained/exact_phase.h"
#include "core/problems/constrained/pin_search.h"
#include "core/problems/constrained/scheme_walk.h"
#include "core/problems/plain/plain_shop.h"
#include "core/search/cdads.h"
#include "core/search/cdads_plus.h"
#include "core/search/general/annealing.h"
#include "core/search/general/exact_phases.h"
#include "core/search/general/general_methods.h"
#include "core/search/rule_only.h"

#include <cmath>

namespace cdads {
namespace {

void runWithin(GeneralSearch& search, const Slice& slice, const Crew::Work& work) {
    Crew crew(search.search());
    const std::optional<std::int64_t> evaluations = slice.evaluationsLeft();
    crew.runCounted(evaluations ? crew.secondsLeft() : slice.seconds() * (1 - slice.progress()),
                    evaluations.value_or(0), work);
}

} // namespace

Search::Search(const Instance& instance, SearchSettings settings, Budget budget, Observer* observer,
               std::uint64_t seed, int threads)
    : Search(std::make_unique<PlainShop>(instance, settings), SearchSettings(), std::move(budget), observer,
             seed, threads) {
    settings_ = std::move(settings);
}

GeneralSearch::GeneralSearch(const Instance& instance, SolveOptions options, Budget budget,
                             Observer* observer)
    : options_(std::move(options)), observer_(observer),
      search_(std::make_unique<ConstrainedShop>(instance, options_.objective,
                                                options_.resume ? options_.resume->schedule.get() : nullptr),
              options_.search, std::move(budget), observer, options_.seed, options_.threads) {
    if (options_.resume) {
        raiseBound(options_.resume->bound);
        offer(*options_.resume->schedule);
    }
}

void GeneralSearch::followIncumbent() {
    if (schedule()) {
        shop_->follow(*schedule());
    }
}

void GeneralSearch::noteAttempt(const TaskOrders& orders, const Score& score, GeneralScheme& scheme) {
    shop_->noteAttempt(orders, score);
    if (score.miss == 0 && score < this->score()) {
        offer(scheme.schedule(orders));
    }
}

void runGeneralRule(GeneralSearch& search) {
    runRuleOnly(search.search());
}

void runGeneralCdads(GeneralSearch& search) {
    runCdads(search.search());
}

void runGeneralCdadsPlus(GeneralSearch& search) {
    runCdadsPlus(search.search());
}

void meetPins(GeneralSearch& search) {
    searchForPins(search.shop(), search.search());
}

bool closeGapExactly(GeneralSearch& search, const Slice& slice) {
    if (!isSmallEnoughToProve(search.fixed(), search.score())) {
        return false;
    }
    Crew crew(search.search());
    crew.runAlone(slice.evaluationsLeft() ? crew.secondsLeft() : slice.seconds(),
                  slice.evaluationsLeft().value_or(0) * (workPerSatPoll / evaluationsPerSatPoll),
                  [&](int /*thread*/, Stint& stint) {
                      ExactProver(search.fixed(), search.options().objective).work(slice.seconds(), stint);
                  });
    search.followIncumbent();
    return true;
}

void annealGenerally(GeneralSearch& search, const std::vector<TaskOrders>& starts, const Slice& slice,
                     Random& seeds) {
    const std::optional<GeneralScheme> scheme = search.makeScheme();
    const Aim aim = aimOf(search.search());
    std::vector<SchemeWalk> walks;
    while (scheme && std::ssize(walks) < Slice::threadsFor(search)) {
        walks.emplace_back(search.fixed(), *scheme, starts[walks.size() % starts.size()], aim.weights,
                           aim.goal, seeds.next());
    }
    if (scheme) {
        runWithin(search, slice, [&](int thread, Stint& stint) {
            anneal(walks[thread], aim.cooling, stint);
            walks[thread].report(stint);
        });
    }
    for (const SchemeWalk& walk : walks) {
        search.shop().noteAttempt(walk.bestOrders(), walk.bestScore());
    }
}

Slice::Slice(GeneralSearch& search, double seconds)
    : search_(search), seconds_(seconds), startSeconds_(search.budget().seconds()),
      startEvaluations_(search.budget().evaluations()) {
    if (search.budget().evaluationsLimit()) {
        evaluations_ = schemeEvaluationsIn(seconds, search.search());
    }
}

double Slice::secondsLeft(GeneralSearch& search) {
    return schemeSecondsLeft(search.search());
}

double Slice::evaluationsPerSecond(const Instance& instance) {
    return schemeEvaluationsPerSecond(instance);
}

int Slice::threadsFor(const GeneralSearch& search) {
    return threadCount(search.options().threads, search.instance());
}

double Slice::progress() const {
    const Budget& budget = search_.budget();
    const double done = evaluations_ ? static_cast<double>(budget.evaluations() - startEvaluations_)
                                     : budget.seconds() - startSeconds_;
    const double all = evaluations_ ? static_cast<double>(*evaluations_) : seconds_;
    return done < all ? done / all : 1;
}

std::optional<std::int64_t> Slice::evaluationsLeft() const {
    return evaluations_ ? std::optional(startEvaluations_ + *evaluations_ - search_.budget().evaluations())
                        : std::nullopt;
}

Interruption Slice::asInterruption() const {
    return [this] {
        const bool isOver = over();
        search_.budget().countEvaluations(
            isOver ? 0 : std::min(evaluationsPerSatPoll, evaluationsLeft().value_or(0)));
        return isOver;
    };
}

} // namespace cdads
