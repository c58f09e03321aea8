#include "core/lesson/our_results.h"

#include "core/study/published.h"

#include <array>

namespace cdads {

std::span<const MeasuredClass> measuredClasses() {
    static constexpr std::array<MeasuredClass, 6> measured{{
        {RecipeType::MixedStages, 20, 4.047, 2.571},
        {RecipeType::MixedStages, 50, 2.042, 0.639},
        {RecipeType::MixedStages, 100, 1.511, 0.434},
        {RecipeType::EqualStages, 20, 9.781, 6.179},
        {RecipeType::EqualStages, 50, 7.740, 3.318},
        {RecipeType::EqualStages, 100, 5.522, 1.767},
    }};
    return measured;
}

double publishedMean(const std::string& method, RecipeType type, std::span<const int> jobCounts) {
    constexpr std::array stageCounts{2, 5, 8};
    double sum = 0;
    for (const int jobs : jobCounts) {
        for (const int stages : stageCounts) {
            sum += publishedGap({{}, jobs, stages, type}, {.method = method}).value();
        }
    }
    return sum / static_cast<double>(jobCounts.size() * stageCounts.size());
}

} // namespace cdads
