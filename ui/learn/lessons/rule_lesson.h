#pragma once

#include "ui/learn/drawing/step.h"

namespace cdads::ui {

/// The four priority rules with their sort keys, and then their schedules side by side.
LessonSteps ruleSteps(const LessonShop& shop);

/// The job's key under the rule, such as "16" or "3/9".
QString ruleKeyText(const LessonShop& shop, JobId job, PriorityRule rule);

} // namespace cdads::ui
