#pragma once

#include "ui/learn/ordering_lesson.h"

namespace cdads::ui {

/// How a priority list becomes a schedule: task after task under each scheme, and then on the mirror.
class SchemeLesson final : public OrderingLesson {
    Q_OBJECT

public:
    SchemeLesson();

private:
    void adoptShop() override;
    LessonSteps makeSteps() override;
    std::vector<OrderRow> makeRows() const override;
    void moveJob(int row, int from, int to) override;

    QComboBox* rule_;
    PriorityList list_;
};

} // namespace cdads::ui
