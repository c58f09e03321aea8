#include "core/search/annealing.h"

#include <algorithm>
#include <cmath>

namespace cdads {

void anneal(Neighbourhood& neighbourhood, Cooling cooling, Stint& stint) {
    const auto goesOn = [&] { return !neighbourhood.isDone(stint) && !stint.over(); };
    while (goesOn()) {
        const double temperature = cooling.at(stint.progress());
        const Neighbourhood::Visit visit = neighbourhood.open(stint, temperature);
        if (visit.steps == 0) {
            continue;
        }
        for (std::int64_t left = visit.steps; left > 0 && (left == visit.steps || goesOn());) {
            const std::int64_t batch =
                std::max<std::int64_t>(1, stint.allowed(std::min(left, visit.stepsBetweenChecks)));
            for (std::int64_t step = 0; step < batch; ++step) {
                neighbourhood.step(stint, temperature);
            }
            left -= batch;
        }
        neighbourhood.close(stint);
    }
}

double affordableHeat(const Instance& instance, double seconds) {
    constexpr double secondsForAMoveAtFullHeat = 1e-6;
    return std::clamp(std::sqrt(seconds / movesOf(instance) / secondsForAMoveAtFullHeat), 0.01, 1.0);
}

void annealPopulation(Crew& crew, const Instance& instance, const Member& start, Cooling cooling,
                      double seconds, std::int64_t cost) {
    // More selections leave too little variety.
    constexpr double mostRounds = 5;
    constexpr double mostForAThread = 12;
    // With less time for each of its moves, a member does not settle.
    constexpr double secondsForAMove = 7e-5;
    // Starting the threads and copying the members must be a small part of a round.
    const double shortestRound = 1e-3 + 4e-6 * instance.taskCount();
    const auto rounds = static_cast<int>(std::clamp(seconds / shortestRound, 1.0, mostRounds));
    const double affordable = 1 + seconds / static_cast<double>(cost) / (secondsForAMove * movesOf(instance));
    // Each thread anneals so many in turn. They dwindle as the temperature does.
    const Cooling perThread{std::floor(std::clamp(affordable, 1.0, mostForAThread)), 1};

    std::vector<std::unique_ptr<Member>> members(static_cast<std::size_t>(perThread.hot) * crew.size());
    std::ranges::generate(members, [&start] { return start.clone(); });
    for (int round = 0; round < rounds && !crew.finished(); ++round) {
        const int turns = static_cast<int>(members.size()) / crew.size();
        for (int turn = 0; turn < turns; ++turn) {
            const auto work = [&](int thread, Stint& stint) {
                anneal(*members[turn * crew.size() + thread], cooling.part(round, rounds), stint);
            };
            crew.run(seconds / rounds / turns, work);
        }
        std::ranges::stable_sort(members, {}, &Member::energy);
        members.resize(std::lround(perThread.part(round, rounds).cold) * crew.size());
        for (std::size_t better = 0; better < members.size() / 2; ++better) {
            members[members.size() - 1 - better] = members[better]->clone();
        }
    }
}

} // namespace cdads
