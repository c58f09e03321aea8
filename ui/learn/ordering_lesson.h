#pragma once

#include "ui/learn/lesson.h"

namespace cdads::ui {

/// Jobs that the user puts in order.
struct OrderRow {
    QRectF room;
    std::vector<JobId> jobs;
    /// The place of the job that the user holds.
    std::optional<int> chosen{};

    QRectF chipRect(int place) const;
    void paint(const Slide& slide, const LessonShop& shop) const;
};

/// A lesson with rows of jobs that the user puts in order: by dragging, or with Shift+arrows to choose and
/// Ctrl+arrows to move.
class OrderingLesson : public Lesson {
public:
    /// With the user's choice marked.
    std::vector<OrderRow> orderRows() const;

    void press(QPointF point) override;
    void drag(QPointF point) override;
    void key(const QKeyEvent& event) final;

protected:
    struct Choice {
        int row = 0;
        int place = 0;
    };

    using Lesson::Lesson;

    virtual std::vector<OrderRow> makeRows() const = 0;
    virtual void moveJob(int row, int from, int to) = 0;

    const std::optional<Choice>& choice() const { return choice_; }
    void choose(std::optional<Choice> choice) { choice_ = choice; }
    void moveChosenTo(int place);

private:
    int nearestPlace(int place) const;

    std::optional<Choice> choice_;
};

} // namespace cdads::ui
