#pragma once

#include "core/lesson/placements.h"
#include "ui/learn/ordering_lesson.h"

namespace cdads::ui {

class SlideGantt;

/// How a priority list becomes a schedule, task after task, in two ways side by side.
class SchemeLesson final : public OrderingLesson {
    Q_OBJECT

public:
    SchemeLesson();

    int lastStep() const override;
    QString sentence() const override;
    std::vector<Row> orderRows(const QRectF& body) const override;

private:
    struct Panel {
        QString name;
        LessonShop shop;
        SchemeKind scheme;
        std::vector<Placement> placements;
        /// Of the shop itself, also where the panel works on the mirror.
        std::shared_ptr<const Schedule> schedule;
    };

    void adoptShop() override;
    void rebuild() override;
    void paintBody(const Slide& slide, QRectF body) const override;
    void moveJob(int row, int from, int to) override;

    bool showsMirror() const;
    Panel makePanel(const QString& name, SchemeKind scheme, Direction direction) const;
    QString clauseOf(const Panel& panel) const;
    void paintPanel(const Slide& slide, QRectF room, const Panel& panel) const;
    static void paintStates(const Slide& slide, const SlideGantt& chart, const LessonShop& shown,
                            const Placement& placement);

    QComboBox* rule_;
    QComboBox* pair_;
    PriorityList list_;
    std::vector<Panel> panels_;
};

} // namespace cdads::ui
