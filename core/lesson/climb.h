#pragma once

#include "core/lesson/inner_nodes.h"

namespace cdads {

/// A leaf of a climbing search, with all that a slide says about it.
struct ClimbLeaf {
    PriorityList list;
    int discrepancies = 0;
    /// Here Pruned means that a bound dropped the schedule before its last task, at whatever stage.
    LeafOutcome outcome = LeafOutcome::NoBetter;
    /// On the mirror, in a backward run.
    std::vector<InnerNode> nodes{};
    /// Of all runs, this leaf included.
    Time bestSoFar = 0;

    /// The makespan, or the bound that pruned the leaf.
    Time value() const { return nodes.back().bound; }
};

/// The leaves that the search visited around one reference.
struct ClimbTree {
    /// Counts the restarts, from 0.
    int run = 0;
    Restart restart;
    /// Whether it grew from a better leaf of the tree before, and not from a rule.
    bool isClimb = false;
    /// The first is the reference.
    std::vector<ClimbLeaf> leaves{};

    const ClimbLeaf& reference() const { return leaves.front(); }
};

struct Climb {
    std::vector<ClimbTree> trees;
    /// The paper's.
    Time bound = 0;

    Time best() const { return trees.back().leaves.back().bestSoFar; }
};

/// CDADS on a scale that a class can follow: forward only, with a depth bound and a small budget.
SearchSettings settingsForClass();

/// Follows `cdads` or `cds` in a small shop. With `stopsAtBound`, it ends at the bound of the paper, which is
/// the one that the class knows, and not at the solver's stronger one.
Climb followClimb(const Instance& instance, const std::string& method, SearchSettings settings);

} // namespace cdads
