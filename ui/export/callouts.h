#pragma once

#include "ui/gantt/bar_painter.h"

/// On paper nothing can be pointed at, so a bar that is too narrow for its name gets it above, on a line.
namespace cdads::ui {

/// For GanttScene::calloutRoom: in the stages where one of the bars has no name and the rows can spare it.
std::vector<int> calloutRoomFor(const GanttScene& scene, std::span<const PaintedBar> bars);

/// Marks the bars as named for which it finds room.
void paintCallouts(QPainter& painter, const GanttScene& scene, const ShortNames& names,
                   std::span<PaintedBar> bars);

} // namespace cdads::ui
