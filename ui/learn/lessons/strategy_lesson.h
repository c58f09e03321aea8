#pragma once

#include "ui/learn/lesson.h"

namespace cdads::ui {

/// The discrepancy searches on the tree of the paper's figure: one by one, side by side, and climbing.
class StrategyLesson final : public Lesson {
    Q_OBJECT

public:
    StrategyLesson();

private:
    void adoptShop() override;
    LessonSteps makeSteps() override;

    QComboBox* shape_;
    QComboBox* depth_;
    QCheckBox* everyVisit_;
};

} // namespace cdads::ui
