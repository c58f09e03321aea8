#pragma once

#include "ui/learn/drawing/step.h"

namespace cdads::ui {

/// Active against non-delay schedules. It has a shop of its own, in which no non-delay schedule is optimal.
LessonSteps waitingSteps(const LessonShop& unused);

} // namespace cdads::ui
