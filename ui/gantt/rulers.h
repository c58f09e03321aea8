#pragma once

#include "ui/gantt/gantt_scene.h"

class QPainter;

/// The strips above the bars that show an Explanation along the time axis. None of it clips, which SVG could
/// not do.
namespace cdads::ui {

/// 0 while nothing is to be explained.
int rulersHeight(const GanttScene& scene);
/// For their titles, left of the bars.
int rulerTitleWidth(const GanttScene& scene);

void paintRulers(QPainter& painter, const GanttScene& scene);

/// Says what a piece of a ruler or a loss at that position means. Plain text; empty elsewhere.
QString explainRulerAt(const GanttScene& scene, QPoint position);
/// In its ruler, or in the band of the stage that decides the bound. Null elsewhere.
const Loss* lossAt(const GanttScene& scene, QPoint position);

} // namespace cdads::ui
