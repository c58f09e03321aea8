#pragma once

#include "ui/gantt/bar_labels.h"
#include "ui/gantt/gantt_scene.h"

class QPainter;

namespace cdads::ui {

/// Paints every task in view.
class BarPainter {
public:
    void paint(QPainter& painter, const GanttScene& scene);

private:
    struct Look {
        QColor fill;
        QColor text;
        QColor edge{};
    };

    void prepare(const GanttScene& scene);
    void paintStage(QPainter& painter, const GanttScene& scene, StageId stage);
    void paintBar(QPainter& painter, const GanttScene& scene, const ScheduledTask& task, const QRect& bar,
                  std::span<const OpenHours::Stretch> closed);
    const Look& lookOf(const GanttScene& scene, const ScheduledTask& task) const;

    /// By tone.
    std::vector<Look> normal_;
    std::vector<Look> dimmed_;
    BarLabels labels_;
};

} // namespace cdads::ui
