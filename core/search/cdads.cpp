#include "core/search/cdads.h"

#include "core/search/dads.h"
#include "core/search/leaf_screen.h"

#include <algorithm>
#include <cmath>

namespace cdads {
namespace {

struct Leaf {
    PriorityList list;
    Time makespan;
};

/// DADS around the reference, until a leaf is better or `leafBudget` leaves were not.
std::optional<Leaf> firstBetterLeaf(Search& search, Direction direction, const Leaf& reference,
                                    std::int64_t leafBudget, LeafScreen& screen) {
    Dads tree(search.instance().jobCount(), search.settings());
    screen.setReference(reference.list, reference.makespan);
    PriorityList list;
    for (std::int64_t visited = 0; visited < leafBudget && !tree.exhausted() && !search.finished();
         ++visited) {
        const DiscrepancyRun run = tree.next();
        if (screen.rulesOut(run)) {
            search.dismiss();
            continue;
        }
        applyRun(run, reference.list, list);
        if (const std::optional<Time> shorter = search.evaluate(list, direction, reference.makespan)) {
            return Leaf{list, *shorter};
        }
    }
    return std::nullopt;
}

/// One run. A better leaf becomes the reference, and the search starts over.
void climb(Search& search, PriorityRule rule, Direction direction, std::int64_t leafBudget) {
    const PriorityList start = priorityList(search.instance(direction), rule);
    std::optional<Leaf> reference = Leaf{start, search.evaluate(start, direction).value_or(never)};
    LeafScreen screen(search.instance(direction), search.settings());
    while (reference) {
        reference = firstBetterLeaf(search, direction, *reference, leafBudget, screen);
    }
}

std::int64_t wholeLeaves(double budget) {
    constexpr double moreThanAnyTree = 1e18;
    return std::llround(std::min(budget, moreThanAnyTree));
}

} // namespace

void runCdads(Search& search) {
    constexpr std::int64_t leavesPerJob = 100;
    const SearchSettings& settings = search.settings();
    auto nbrNodes = static_cast<double>(settings.nodes.value_or(leavesPerJob * search.instance().jobCount()));

    for (const PriorityRule rule : search.rules()) {
        for (const Direction direction : search.directions(Directions::Both)) {
            if (search.finished()) {
                return;
            }
            search.announceRestart(rule, direction, wholeLeaves(nbrNodes));
            climb(search, rule, direction, wholeLeaves(nbrNodes));
        }
        nbrNodes *= settings.growth;
    }
}

} // namespace cdads
