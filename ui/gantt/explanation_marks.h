#pragma once

#include "ui/gantt/gantt_scene.h"

class QPainter;

/// What an Explanation shows among the bars. None of it clips, which SVG could not do.
namespace cdads::ui {

/// Under the bars: the idle machines by which the stage that decides the bound loses time.
void paintIdleMachines(QPainter& painter, const GanttScene& scene);
/// Over the bars: the line along the critical path, the frame around the bound's work, or a job's waits.
void paintExplanation(QPainter& painter, const GanttScene& scene);

} // namespace cdads::ui
