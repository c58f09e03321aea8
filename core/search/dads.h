#pragma once

#include "core/search/settings.h"

namespace cdads {

/// A leaf of the search tree, told by how it departs from the reference list.
///
/// Level r of the tree picks the job at position r. Taking the first job left in the reference is the left
/// branch; any other pick is a discrepancy.
struct DiscrepancyRun {
    /// k, the number of discrepancies. They lie on consecutive levels.
    int length = 0;
    /// a, the level of the first one, counted from 0.
    int level = 0;
    /// b > a: they take the k jobs that stand from this position on in the reference.
    int source = 0;

    bool operator==(const DiscrepancyRun&) const = default;
};

/// Writes the priority list of the leaf.
void applyRun(const DiscrepancyRun& run, const PriorityList& reference, PriorityList& leaf);

/// Depth-bounded Adjacent Discrepancy Search. Iteration k visits the leaves with exactly k discrepancies,
/// on consecutive levels, none deeper than d. Iteration 0 is the reference itself, and is left to the caller.
class Dads {
public:
    Dads(int jobCount, const SearchSettings& settings);

    bool exhausted() const { return upcoming_.length > depth_; }

    /// The next leaf of a tree that is not exhausted.
    DiscrepancyRun next();

private:
    void beginIteration(int length);
    void advance();

    int jobCount_;
    int depth_;
    VisitOrder order_;
    bool binaryTree_;
    DiscrepancyRun upcoming_;
};

} // namespace cdads
