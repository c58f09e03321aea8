#pragma once

#include "ui/learn/drawing/step.h"

namespace cdads::ui {

/// The paper's results beside ours, what CDADS+ adds, and the course in a few lines.
LessonSteps resultSteps(const LessonShop& unused);

} // namespace cdads::ui
