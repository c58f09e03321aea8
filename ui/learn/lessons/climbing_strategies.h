#pragma once

#include "ui/learn/lessons/figure_tree.h"

namespace cdads::ui {

/// CDS, reference after reference, and then CDADS, with the makespan of every leaf that they visit.
LessonSteps climbingStrategySteps(const FigureTree& figure);

} // namespace cdads::ui
