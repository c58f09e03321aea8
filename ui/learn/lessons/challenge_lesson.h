#pragma once

#include "core/lesson/arrangement.h"
#include "ui/learn/drawing/slide_gantt.h"
#include "ui/learn/ordering_lesson.h"

namespace cdads::ui {

/// Students order each stage by hand. Only the later steps uncover a hint and the solver's schedule.
class ChallengeLesson final : public OrderingLesson {
    Q_OBJECT

public:
    ChallengeLesson();

    /// The students' chart.
    SlideGantt chart() const { return chartOn(0); }

    void press(QPointF point) override;
    void drag(QPointF point) override;

private:
    using PaintPanel = std::function<void(const Slide&, QRectF)>;

    /// A bar under the mouse.
    struct Grip {
        SlideGantt chart;
        /// From the bar's start to the pointer.
        double offset = 0;
    };

    void adoptShop() override;
    LessonSteps makeSteps() override;
    std::vector<OrderRow> makeRows() const override;
    void moveJob(int row, int from, int to) override;

    void startAgain();
    SlideGantt chartOn(int side) const;
    /// The students' schedule at the left, and that panel at the right.
    LessonStep stepWith(const QString& heading, const QString& caption, PaintPanel paintPanel) const;
    LessonStep taskStep() const;
    LessonStep hintStep() const;
    LessonStep solverStep(bool showsSchedule) const;

    std::optional<Arrangement> arrangement_;
    Result best_;
    /// It never shrinks, so that a gain can be seen.
    Time horizon_ = 0;
    std::optional<Grip> grip_;
};

} // namespace cdads::ui
