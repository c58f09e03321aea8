#pragma once

#include "core/model/recipe.h"
#include "core/solve.h"

namespace cdads::testing {

struct RecipeMeans {
    /// Above the paper's bound.
    double percent = 0;
    double seconds = 0;
};

/// Over our ten draws for each of those numbers of stages.
inline RecipeMeans meanAbovePaperBound(RecipeType type, int jobs, const SolveOptions& options,
                                       const std::vector<int>& stageCounts = {2, 5, 8}) {
    constexpr int draws = 10;
    const auto runs = static_cast<double>(stageCounts.size() * draws);
    RecipeMeans means;
    for (const int stages : stageCounts) {
        for (int draw = 0; draw < draws; ++draw) {
            const std::uint64_t seed =
                (((10 + static_cast<int>(type)) * 1000 + jobs) * 100 + stages) * 100 + draw;
            const Instance instance(generateInstance({jobs, stages, type, seed}));
            const Result result = solve(instance, options);
            const auto bound = static_cast<double>(paperBound(instance).value);
            means.percent += 100 * (static_cast<double>(result.makespan()) / bound - 1) / runs;
            means.seconds += result.seconds / runs;
        }
    }
    return means;
}

} // namespace cdads::testing
