#pragma once

#include "ui/learn/drawing/step.h"

namespace cdads::ui {

/// The paper's main idea: why DADS leaves out 101, what that saves, and our reading for more than two
/// branches.
LessonSteps adjacencySteps(const LessonShop& shop);

} // namespace cdads::ui
