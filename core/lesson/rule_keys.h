#pragma once

#include "core/generation/priority_rule.h"

namespace cdads {

/// What a rule sorts a job by, as the paper states it. The lowest comes first.
struct RuleKey {
    /// In ticks, except for SPR, which counts processors.
    Time value = 0;
    /// For NSPT, whose key is the fraction `value` / `divisor`. Else 0.
    Time divisor = 0;
};

RuleKey ruleKey(const Instance& instance, JobId job, PriorityRule rule);

/// P in the formula of NSPT.
Time longestLastTask(const Instance& instance);

} // namespace cdads
