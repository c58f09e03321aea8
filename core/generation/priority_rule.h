#pragma once

#include "core/model/instance.h"

#include <array>
#include <vector>

namespace cdads {

/// Every job once, the most urgent first.
using PriorityList = std::vector<JobId>;

enum class PriorityRule {
    /// NSPT_LastStage: the longest task at the last stage first.
    NsptLastStage,
    /// The least duration × size, summed over stages, first.
    Energy,
    /// Shortest processing time, summed over stages, first.
    Spt,
    /// Smallest processor requirement, summed over stages, first.
    Spr,
};

/// The paper's ranking, which is also the order of its restarts.
inline constexpr std::array rulesInRestartOrder{PriorityRule::NsptLastStage, PriorityRule::Energy,
                                                PriorityRule::Spt, PriorityRule::Spr};

/// What the rule sorts by; a lower key comes first. For NSPT it is minus the time of the last task.
Time priorityKey(const Instance& instance, JobId job, PriorityRule rule);

/// Ties go to the lower job number.
PriorityList priorityList(const Instance& instance, PriorityRule rule);

/// Takes the job at one position to another.
void moveInList(PriorityList& list, int from, int to);

} // namespace cdads
