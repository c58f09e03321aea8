#include "core/problems/plain/job_order_phase.h"

#include "core/generation/job_sequence.h"
#include "core/kernels/passing_sequence.h"
#include "core/model/averages.h"
#include "core/problems/plain/iterated_greedy.h"

#include <algorithm>

namespace cdads {
namespace {

/// Up to three stages, some best schedule of a flow shop has one order for all.
constexpr int mostStagesWithoutPassing = 3;

/// A job that comes first in the shop comes last in its mirror.
ListedTimetable listFacing(Direction direction, const ListedTimetable& listed) {
    ListedTimetable turned{listed.list, direction};
    if (direction != listed.direction) {
        std::ranges::reverse(turned.list);
    }
    return turned;
}

template <typename Work>
ListedTimetable bestOfThreads(Crew& crew, const ListedTimetable& start, double seconds, std::int64_t cost,
                              Work work) {
    std::vector<ListedTimetable> found(crew.size(), listFacing(start.direction, start));
    crew.run(
        seconds, [&](int thread, Stint& stint) { found[thread] = work(thread, stint); }, cost);
    return std::ranges::min(found, {}, &ListedTimetable::makespan);
}

ListedTimetable annealBothWays(Crew& crew, const TwoWayShop& shop, const ListedTimetable& start,
                               double seconds) {
    // Against a move within a window.
    constexpr std::int64_t costOfAList = 10;
    // The share of the time in which both directions run. Either may be much the better.
    constexpr double scouting = 0.3;
    // In mean durations. Lists differ by more than stage orders do, and so need more heat.
    const Cooling cooling = Cooling{0.16, 0.016}.scaled(meanDuration(shop.forward));
    const auto scout = [&](int firstTurn, double share) {
        return bestOfThreads(crew, start, seconds * share, costOfAList, [&](int thread, Stint& stint) {
            const bool turn = (firstTurn + thread) % 2 == 1;
            return annealList(shop, listFacing(turn ? opposite(start.direction) : start.direction, start),
                              cooling, stint);
        });
    };
    // A single thread tries the two directions one after the other.
    ListedTimetable scouted = scout(0, crew.size() > 1 ? scouting : scouting / 2);
    if (crew.size() == 1) {
        scouted = std::ranges::min(scouted, scout(1, scouting / 2), {}, &ListedTimetable::makespan);
    }
    const ListedTimetable annealed =
        bestOfThreads(crew, scouted, seconds * (1 - scouting), costOfAList,
                      [&](int, Stint& stint) { return annealList(shop, scouted, cooling, stint); });
    return std::ranges::min(annealed, scouted, {}, &ListedTimetable::makespan);
}

} // namespace

ListedTimetable searchJobOrder(Crew& crew, const TwoWayShop& shop, const ListedTimetable& start,
                               double seconds) {
    if (!runsOneTaskAtATime(shop.forward)) {
        return annealBothWays(crew, shop, start, seconds);
    }
    // The search without passing is the quicker, and gives the other a good start.
    constexpr double shareWithPassing = 0.8;
    const double forPassing =
        PassingSequence::fits(shop.forward) && shop.forward.stageCount() > mostStagesWithoutPassing
            ? shareWithPassing * seconds
            : 0;
    const PriorityList list = listFacing(Direction::Forward, start).list;
    ListedTimetable straight = bestOfThreads(crew, start, seconds - forPassing, 1, [&](int, Stint& stint) {
        return iterateGreedily(shop.forward, list, stint);
    });
    if (forPassing == 0 || crew.finished()) {
        return straight;
    }
    return bestOfThreads(crew, straight, forPassing, 1, [&](int, Stint& stint) {
        return iterateWithPassing(shop.forward, straight.list, stint);
    });
}

} // namespace cdads
