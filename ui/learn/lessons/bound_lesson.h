#pragma once

#include "ui/learn/drawing/step.h"

namespace cdads::ui {

/// The paper's lower bound, stage by stage, with the numbers filled in.
LessonSteps boundSteps(const LessonShop& shop);

} // namespace cdads::ui
