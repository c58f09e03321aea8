#include "core/model/recipe.h"

#include "core/model/random.h"
#include "core/model/validation.h"

#include <fmt/core.h>

namespace cdads {

InstanceData generateInstance(const Recipe& recipe) {
    constexpr int mostProcessors = 5;
    constexpr int longestDuration = 100;
    validTaskCount(std::int64_t{validJobCount(recipe.jobs)} * validStageCount(recipe.stages));

    Random random(recipe.seed);
    InstanceData data;
    data.name = fmt::format("Type {} draw, seed {}", static_cast<int>(recipe.type), recipe.seed);
    data.stages.resize(recipe.stages);
    data.jobs.resize(recipe.jobs);
    for (StageData& stage : data.stages) {
        stage.processors =
            recipe.type == RecipeType::MixedStages ? random.between(1, mostProcessors) : mostProcessors;
    }
    for (JobData& job : data.jobs) {
        for (const StageData& stage : data.stages) {
            const Decimal duration(random.between(1, longestDuration));
            job.tasks.push_back({duration, random.between(1, stage.processors)});
        }
    }
    return data;
}

} // namespace cdads
