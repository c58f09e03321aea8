#pragma once

#include "ui/gantt/gantt_scene.h"

#include <QPen>

class QPainter;

/// The lines across all stages for the end of the plan, the lower bound and "now".
namespace cdads::ui {

struct TimeMark {
    int x = 0;
    QString label{};
    QPen pen{};
    /// Always directly beside the line's upper end. Null if there is no room for it.
    QRect labelBox{};
};

/// The room for their labels, above the rulers. A chart that is high enough gets two lines.
int timeMarksHeight(const GanttScene& scene, int chartHeight);

/// Those in view. No label covers another, or crosses a line.
std::vector<TimeMark> timeMarksOf(const GanttScene& scene);
void paintTimeMarks(QPainter& painter, const GanttScene& scene);

} // namespace cdads::ui
