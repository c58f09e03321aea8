#pragma once

#include "core/placing/fixed_stage.h"

namespace cdads {

/// Where a task would like to be.
struct Wish {
    /// `never`: behind all others.
    Time start = never;
    /// Empty: any. They must suit the task.
    std::vector<ProcessorRange> processors{};
};

enum class Pace {
    /// No task starts before its wish.
    AsWished,
    /// The wishes are a valid schedule, and give only the processors and the order on them.
    Early,
};

struct PushedStage {
    /// Without the fixed ones.
    std::vector<ScheduledTask> tasks;
    /// The fixed tasks whose changeovers found no room.
    std::vector<JobId> crowdedJobs;
};

/// Places the stage's free tasks as close to their wishes as they can be. Both lists are by job.
PushedStage pushTasks(const FixedStage& fixed, std::span<const Wish> wishes, std::span<const Time> ready,
                      Pace pace);

} // namespace cdads
