#include "core/search/cdads_plus.h"

#include "core/search/annealing.h"
#include "core/search/cdads.h"

#include <algorithm>

namespace cdads {
namespace {

void runPaperBriefly(Search& search, double secondsInAll) {
    // Annealing soon overtakes it.
    constexpr double largestShare = 0.05;
    constexpr double mostSeconds = 0.1;
    search.announce(Phase::Discrepancies);
    // Under a limit on evaluations it gets the same share of the time, although its leaves take longer.
    constexpr double tasksInAQuickEvaluation = 40;
    const double cost =
        search.budget().evaluationsLimit() ? 1 + search.instance().taskCount() / tasksInAQuickEvaluation : 1;
    search.pauseAt(std::min(largestShare, mostSeconds / secondsInAll) / cost);
    runCdads(search);
    search.pauseAt(1);
}

/// Cycles of improving and proving. Each is longer than the one before, so an easy shop is done early, a good
/// schedule is on show soon, and the last cycle still gets nearly all of the time.
void runCycles(Search& search, Crew& crew, Phases& phases, bool resumed) {
    constexpr double growth = 8;
    // In seconds. A shorter cycle would be spent on starting its threads.
    constexpr double shortest = 0.004;
    // In seconds for each move. Beyond the second, a fresh start gains more than slower cooling.
    constexpr double firstPace = 1e-6;
    constexpr double slowestPace = 1e-3;
    const double longest = slowestPace * movesOf(search.instance());
    double seconds = std::max(shortest, firstPace * movesOf(search.instance()));
    for (bool fromBest = resumed; !search.finished(); fromBest = false) {
        const double left = crew.secondsLeft() / (1 + phases.provingRatio());
        const bool isLast = left < seconds * (seconds < longest ? growth : 2);
        const double improving = isLast ? left : seconds;
        phases.improve(improving, fromBest);
        if (!search.finished() && phases.provingRatio() > 0) {
            phases.prove(improving * phases.provingRatio());
        }
        seconds = std::max(seconds, std::min(seconds * growth, longest));
    }
}

} // namespace

void runCdadsPlus(Search& search) {
    Crew crew(search);
    const std::unique_ptr<Phases> phases = search.problem().makePhases(search, crew);
    const bool resumed = search.schedule() != nullptr;
    // In a huge shop the bounds take a while, and a short limit must not end without a decent schedule.
    if (!resumed && !search.finished()) {
        phases->construct();
    }
    if (!search.schedule()) {
        return;
    }
    phases->raiseBounds();
    if (!resumed && !search.finished()) {
        runPaperBriefly(search, crew.secondsLeft());
    }
    runCycles(search, crew, *phases, resumed);
}

} // namespace cdads
