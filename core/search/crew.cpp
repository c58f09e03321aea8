#include "core/search/crew.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <future>
#include <thread>

namespace cdads {
namespace {

/// Evaluations of the quickest kind, for each second and thread.
constexpr double usualRate = 4e6;
/// In seconds. Unlike infinity, it can be shared out.
constexpr double forever = 1e9;

} // namespace

int threadCount(int asked, const Instance& instance) {
    // Each thread holds several copies of a schedule.
    constexpr int mostTasksInAll = 2'000'000;
    constexpr int mostThreads = 256;
    const int wanted = asked > 0 ? asked : static_cast<int>(std::thread::hardware_concurrency());
    return std::clamp(wanted, 1, std::min(mostThreads, mostTasksInAll / std::max(1, instance.taskCount())));
}

Crew::Crew(Search& search)
    : search_(search), size_(threadCount(search.threads(), search.instance())), seeds_(search.seed()) {}

double Crew::secondsLeft() const {
    const Budget& budget = search_.budget();
    const std::optional<double> limit = budget.secondsLimit();
    double left = limit ? std::min(*limit, forever) - budget.seconds() : forever;
    if (const std::optional<std::int64_t> evaluations = budget.evaluationsLimit()) {
        left = std::min(left, static_cast<double>(*evaluations - budget.evaluations()) / (usualRate * size_));
    }
    return left;
}

double Crew::shareOf(double seconds) const {
    return std::clamp(seconds / std::max(secondsLeft(), 1e-12), 0.0, 1.0);
}

Budget Crew::partOfBudget(double seconds) const {
    const Budget& budget = search_.budget();
    const Stint::Limits limits = limitsOf(0, 1, seconds, evaluationsIn(seconds, 1));
    return {limits.untilSeconds ? std::optional(*limits.untilSeconds - budget.seconds()) : std::nullopt,
            limits.work, budget.stopToken()};
}

void Crew::run(double seconds, const Work& work, std::int64_t cost) {
    runCounted(seconds, evaluationsIn(seconds, cost), work);
}

std::int64_t Crew::evaluationsIn(double seconds, std::int64_t cost) const {
    constexpr double mostEvaluations = 1e15;
    const Budget& budget = search_.budget();
    const auto left = static_cast<double>(budget.evaluationsLimit().value_or(0) - budget.evaluations());
    const double wanted = std::ceil(shareOf(seconds) * left / static_cast<double>(cost));
    return static_cast<std::int64_t>(std::clamp(wanted, 1.0, mostEvaluations));
}

void Crew::runCounted(double seconds, std::int64_t evaluations, const Work& work) {
    runOn(size_, seconds, evaluations, work);
}

void Crew::runAlone(double seconds, std::int64_t evaluations, const Work& work) {
    runOn(1, seconds, evaluations, work);
}

void Crew::runOn(int threads, double seconds, std::int64_t evaluations, const Work& work) {
    if (search_.finished()) {
        return;
    }
    const Budget& budget = search_.budget();
    RoundState round{.makespan = search_.makespan(),
                     .bound = search_.bound().value,
                     .repeatable = budget.evaluationsLimit().has_value(),
                     .miss = search_.score().miss,
                     .tardiness = search_.score().tardiness,
                     .tardinessBound = search_.scoreBound().tardiness};
    std::deque<Stint> stints;
    std::vector<std::future<void>> running;
    for (int thread = 0; thread < threads; ++thread) {
        Stint& stint = stints.emplace_back(budget, limitsOf(thread, threads, seconds, evaluations), round,
                                           seeds_.next());
        running.push_back(std::async(std::launch::async, work, thread, std::ref(stint)));
    }
    std::vector<Stint*> counted;
    std::ranges::transform(stints, std::back_inserter(counted), [](Stint& stint) { return &stint; });
    // Often enough for a live chart, and seldom enough that publishing takes a twentieth of a core.
    const auto pause = [this] { return std::chrono::duration<double>(0.005 + 20 * publishingSeconds_); };
    for (std::future<void>& thread : running) {
        while (!round.repeatable && thread.wait_for(pause()) != std::future_status::ready) {
            collect(counted);
        }
        thread.get();
    }

    // Where one closed the gap, the others' findings depend on when they noticed.
    if (Stint* closer = std::ranges::min(counted, {}, &Stint::closedAt);
        round.repeatable && closer->closedAt() != never) {
        counted = {closer};
    }
    for (const Stint* stint : counted) {
        search_.countEvaluations(stint->evaluations());
    }
    collect(counted);
}

Stint::Limits Crew::limitsOf(int thread, int threads, double seconds, std::int64_t evaluations) const {
    const Budget& budget = search_.budget();
    Stint::Limits limits;
    // The same share of each limit: under both, a round must not end before it has made any evaluation.
    if (const std::optional<double> limit = budget.secondsLimit()) {
        const double now = budget.seconds();
        limits.untilSeconds = now + shareOf(seconds) * (std::min(*limit, forever) - now);
    }
    if (const std::optional<std::int64_t> limit = budget.evaluationsLimit()) {
        const std::int64_t all = std::min(evaluations, *limit - budget.evaluations());
        limits.work = all / threads + (thread < all % threads ? 1 : 0);
    }
    return limits;
}

void Crew::collect(std::span<Stint* const> stints) {
    std::vector<Stint::Findings> all;
    std::ranges::transform(stints, std::back_inserter(all), &Stint::takeFindings);
    for (const Stint::Findings& findings : all) {
        if (findings.bound) {
            search_.raiseBound(*findings.bound);
        }
        search_.raiseTardinessBound(findings.tardinessBound);
    }
    if (Stint::Findings& best = *std::ranges::min_element(all, std::less(), &Stint::Findings::score);
        best.score < search_.score()) {
        const double before = search_.budget().seconds();
        best.schedule ? search_.offer(std::move(*best.schedule)) : search_.offer(*best.timetable);
        publishingSeconds_ = search_.budget().seconds() - before;
    }
    for (const Stint::Findings& findings : all) {
        // Another thread's schedule, which the proof is about, may not have arrived yet.
        unbeatable_ = findings.unbeatable ? findings.unbeatable : unbeatable_;
    }
    if (unbeatable_ == search_.score()) {
        search_.markOptimal();
    }
}

} // namespace cdads
