#pragma once

#include "ui/learn/lesson.h"
#include "ui/learn/lessons/search_story.h"

namespace cdads::ui {

/// CDADS at work, through its climbs and restarts. The user may look at any leaf of the tree on show.
class TreeLesson final : public Lesson {
    Q_OBJECT

public:
    TreeLesson();

    void press(QPointF point) override;
    void key(const QKeyEvent& event) override;

private:
    void adoptShop() override;
    LessonSteps makeSteps() override;
    void pick(int column);

    QComboBox* depth_;
    QComboBox* order_;
    QCheckBox* binary_;
    QCheckBox* mirror_;
    QCheckBox* pastBound_;
    QCheckBox* everyLeaf_;
    /// By step.
    std::vector<SearchScene> scenes_;
    int pickedColumn_ = 0;
};

} // namespace cdads::ui
