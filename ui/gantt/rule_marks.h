#pragma once

#include "ui/gantt/gantt_scene.h"

class QPainter;

/// What the chart shows of shop rules around the bars. None of it clips, which SVG could not do.
namespace cdads::ui {

/// Shades the times outside a stage's own shifts.
void paintClosedHours(QPainter& painter, const GanttScene& scene);
/// A hatched lead-in to each bar that needs a changeover, and a thin line for each wait after a bar.
void paintChangeoversAndWaits(QPainter& painter, const GanttScene& scene);

/// Says what one of these marks, downtime, interrupted work or a processor's name at that position means.
/// Plain text; empty elsewhere.
QString explainMarkAt(const GanttScene& scene, QPoint position);

} // namespace cdads::ui
