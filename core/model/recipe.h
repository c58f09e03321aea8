#pragma once

#include "core/model/instance_data.h"

#include <cstdint>

namespace cdads {

enum class RecipeType {
    /// Type 1: each stage has from 1 to 5 processors.
    MixedStages = 1,
    /// Type 2: each stage has 5.
    EqualStages = 2,
};

/// The recipe of Oğuz's benchmark: durations uniform in 1..100, sizes uniform in 1..m_i.
struct Recipe {
    int jobs = 20;
    int stages = 5;
    RecipeType type = RecipeType::MixedStages;
    std::uint64_t seed = 1;
};

/// A new draw, the same for the same recipe on every machine. Throws InputError past the limits.
InstanceData generateInstance(const Recipe& recipe);

} // namespace cdads
