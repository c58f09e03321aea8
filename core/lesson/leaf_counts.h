#pragma once

#include <cstdint>

namespace cdads {

/// How many leaves a tree has, and how many of them DADS visits. The reference counts in both.
struct LeafCount {
    std::uint64_t all = 1;
    std::uint64_t adjacent = 1;
};

/// For the paper's binary tree, of a depth below 64.
constexpr LeafCount leavesOfBinaryTree(int depth) {
    const auto levels = static_cast<std::uint64_t>(depth);
    return {std::uint64_t{1} << levels, 1 + levels * (levels + 1) / 2};
}

/// For the tree of every list of up to 20 jobs, without a depth bound.
constexpr LeafCount leavesOfWholeTree(int jobs) {
    const auto n = static_cast<std::uint64_t>(jobs);
    LeafCount count{.adjacent = 1 + (n + 1) * n * (n - 1) / 6};
    for (std::uint64_t factor = 2; factor <= n; ++factor) {
        count.all *= factor;
    }
    return count;
}

} // namespace cdads
