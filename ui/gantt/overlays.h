#pragma once

#include "ui/gantt/gantt_scene.h"

class QPainter;

/// What the chart shows of constraints and edits. None of it clips, which SVG could not do.
namespace cdads::ui {

/// Hatched, under the bars.
void paintDowntime(QPainter& painter, const GanttScene& scene);
/// A seam where the calendar has a break, and the selected job's release and due date.
void paintFoldsAndDates(QPainter& painter, const GanttScene& scene);
/// Pins, the signs of late orders, and the marks of critical, moved and picked tasks.
void paintTaskMarks(QPainter& painter, const GanttScene& scene);
void paintGesture(QPainter& painter, const GanttScene& scene);

} // namespace cdads::ui
