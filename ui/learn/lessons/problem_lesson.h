#pragma once

#include "ui/learn/drawing/step.h"

namespace cdads::ui {

/// The shop, its job table, a task that holds several processors, the makespan, and the notation.
LessonSteps problemSteps(const LessonShop& shop);

} // namespace cdads::ui
