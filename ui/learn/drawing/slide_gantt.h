#pragma once

#include "core/model/schedule.h"
#include "ui/learn/slide.h"

namespace cdads::ui {

/// A Gantt chart in large type. Each stage has a heading line, which a lesson may fill.
class SlideGantt {
public:
    /// The shop must outlive it.
    SlideGantt(const LessonShop& shop, const QRectF& room, Time horizon, double headingHeight);

    /// What is left of the heading line beside the stage's name.
    QRectF besideName(StageId stage) const;

    /// The axis leaves room for a flag at that time.
    void paintGrid(const Slide& slide, Time flagged) const;
    void paintTask(const Slide& slide, const ScheduledTask& task, bool isMarked = false) const;
    void paintSchedule(const Slide& slide, const Schedule& schedule) const;
    /// A line through all stages, with a flag on the axis.
    void paintMoment(const Slide& slide, Time time, const QColor& colour) const;

private:
    double xOf(Time time) const;
    QRectF rowsOf(StageId stage) const;

    const LessonShop& shop_;
    QRectF room_;
    Time horizon_;
    double headingHeight_;
    double rowHeight_ = 0;
};

} // namespace cdads::ui
