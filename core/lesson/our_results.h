#pragma once

#include "core/model/recipe.h"

#include <span>

namespace cdads {

/// The mean per cent above the paper's bound, over our 30 draws of one type and size.
struct MeasuredClass {
    RecipeType type;
    int jobs;
    double cdads;
    double cdadsPlus;
};

/// The time limit of CDADS+ in those runs, on two threads. CDADS ends by itself.
inline constexpr int measuredSeconds = 2;

/// As recipe_benchmark printed them; docs/benchmarks.md has the method.
std::span<const MeasuredClass> measuredClasses();

/// The mean of the paper's table for a method, over its classes of that type with those numbers of jobs.
double publishedMean(const std::string& method, RecipeType type, std::span<const int> jobCounts);

} // namespace cdads
