#pragma once

#include "core/lesson/search_trace.h"
#include "ui/learn/lesson.h"
#include "ui/learn/tree_drawing.h"

namespace cdads::ui {

/// Several strategies on one tree, a visit of each at every step.
class StrategyLesson final : public Lesson {
    Q_OBJECT

public:
    StrategyLesson();

    int lastStep() const override;
    QString sentence() const override;

private:
    struct Offer {
        std::string method;
        /// A climb leaves the binary tree, so those that climb need the whole one.
        bool climbs;
        QCheckBox* box;
    };

    struct Walk {
        QString name;
        std::vector<PriorityList> visits;
    };

    void adoptShop() override;
    void rebuild() override;
    void paintBody(const Slide& slide, QRectF body) const override;

    bool isBinary() const;
    QString nameOf(const PriorityList& leaf) const;
    void paintWalk(const Slide& slide, const QRectF& strip, const Walk& walk) const;

    QComboBox* shape_;
    QSpinBox* depth_;
    std::vector<Offer> offers_;
    PriorityList reference_;
    std::optional<TreeDrawing> tree_;
    std::vector<Walk> walks_;
};

} // namespace cdads::ui
