#pragma once

#include "ui/gantt/gantt_scene.h"

#include <QHash>
#include <QStaticText>

#include <array>

class QPainter;

namespace cdads::ui {

/// Paints every task in view. It keeps the labels laid out from one frame to the next.
class BarPainter {
public:
    void paint(QPainter& painter, const GanttScene& scene);

private:
    struct Look {
        QColor fill;
        QColor text;
    };

    void prepare(const GanttScene& scene);
    void paintStage(QPainter& painter, const GanttScene& scene, StageId stage);
    void paintLabel(QPainter& painter, const GanttScene& scene, JobId job, const QRect& bar);
    const Look& lookOf(const GanttScene& scene, JobId job) const;
    /// The job's name, elided to that width; empty if too little of it would be left.
    const QStaticText& labelOf(JobId job, int width);

    std::array<Look, distinctJobColours> normal_;
    std::array<Look, distinctJobColours> dimmed_;
    /// What the labels were laid out for.
    std::shared_ptr<const Instance> instance_;
    QFont font_;
    int letterHeight_ = 0;
    QHash<std::pair<JobId, int>, QStaticText> labels_;
};

} // namespace cdads::ui
