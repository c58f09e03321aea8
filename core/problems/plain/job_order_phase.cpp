#include "core/problems/plain/job_order_phase.h"

#include "core/generation/job_sequence.h"
#include "core/model/averages.h"
#include "core/problems/plain/iterated_greedy.h"

#include <algorithm>

namespace cdads {
namespace {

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
    constexpr std::int64_t costOfAList = 10;
    constexpr double scouting = 0.3;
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
    const PriorityList list = listFacing(Direction::Forward, start).list;
    return bestOfThreads(crew, start, seconds, 1,
                         [&](int, Stint& stint) { return iterateGreedily(shop.forward, list, stint); });
}

} // namespace cdads
