#include "core/lesson/climb.h"

#include "core/lesson/search_trace.h"

#include <algorithm>
#include <utility>

namespace cdads {
namespace {

ClimbLeaf explainedLeaf(const Instance& instance, const LeafVisit& visit, Time bound, Time toBeat,
                        bool prunes) {
    // A search that goes on past the bound does not prune with it.
    ClimbLeaf leaf{visit.list, visit.iteration, LeafOutcome::Better,
                   innerNodesOf(instance, visit.list, bound < toBeat ? bound : 0, prunes ? toBeat : never)};
    if (visit.outcome != LeafOutcome::Better) {
        const bool isComplete = std::ssize(leaf.nodes) == instance.taskCount();
        leaf.outcome = isComplete ? LeafOutcome::NoBetter : LeafOutcome::Pruned;
    }
    return leaf;
}

} // namespace

SearchSettings settingsForClass() {
    return {.directions = Directions::Forward, .depth = 3, .nodes = 12};
}

Climb followClimb(const Instance& instance, const std::string& method, SearchSettings settings) {
    const bool stopsAtBound = std::exchange(settings.stopsAtBound, false);
    const SearchTrace trace = traceSearch(instance, method, settings);
    const Instance mirror = instance.mirror();
    Climb climb{.trees = {}, .bound = paperBound(instance).value};
    Time best = never;
    for (std::size_t index = 0; index < trace.trees.size(); ++index) {
        const TracedTree& traced = trace.trees[index];
        ClimbTree& tree =
            climb.trees.emplace_back(ClimbTree{traced.run, traced.restart, trace.isClimb(index)});
        if (tree.isClimb) {
            tree.leaves.push_back(climb.trees[index - 1].leaves.back());
            tree.leaves.back().discrepancies = 0;
        }
        for (const LeafVisit& visit : traced.leaves) {
            ClimbLeaf leaf = explainedLeaf(
                traced.restart.direction == Direction::Forward ? instance : mirror, visit, climb.bound,
                tree.leaves.empty() ? never : tree.reference().value(), settings.pruning);
            best = leaf.bestSoFar = std::min(best, visit.best);
            tree.leaves.push_back(std::move(leaf));
            if (stopsAtBound && best == climb.bound) {
                return climb;
            }
        }
    }
    return climb;
}

} // namespace cdads
