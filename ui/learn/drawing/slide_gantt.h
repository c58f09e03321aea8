#pragma once

#include "core/model/schedule.h"
#include "ui/learn/drawing/slide.h"

namespace cdads::ui {

/// A Gantt chart in large type. Each stage has a heading line, which a lesson may fill. With a heading height
/// of 0, the stages' names stand at the left.
class SlideGantt {
public:
    SlideGantt(LessonShop shop, const QRectF& room, Time horizon, double headingHeight);

    /// What is left of the heading line beside the stage's name.
    QRectF besideName(StageId stage) const;
    double xOf(Time time) const;
    Time timeAt(double x) const;
    /// All processors of the stage.
    QRectF rectOf(StageId stage, Time from, Time to) const;
    /// One for each range of processors.
    std::vector<QRectF> rectsOf(const ScheduledTask& task) const;

    /// Comes first. The axis leaves room for a flag at that time.
    void paintGrid(const Slide& slide, std::optional<Time> flagged = {}) const;
    void paintTasks(const Slide& slide, std::span<const ScheduledTask> tasks,
                    std::optional<TaskRef> marked = {}) const;
    /// A line through all stages, with a flag on the axis.
    void paintMoment(const Slide& slide, Time time, const QColor& colour) const;
    /// The grid, the tasks and the makespan.
    void paintSchedule(const Slide& slide, const Schedule& schedule,
                       std::optional<TaskRef> marked = {}) const;
    /// Lines at every step of the axis, and finer ones between them, to draw on by hand.
    void paintRuling(const Slide& slide) const;

private:
    Time axisStep() const;
    double axisTop() const;

    LessonShop shop_;
    QRectF room_;
    Time horizon_;
    double headingHeight_;
    double nameWidth_ = 0;
    double rowHeight_ = 0;
};

} // namespace cdads::ui
