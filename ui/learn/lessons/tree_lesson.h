#pragma once

#include "core/lesson/search_trace.h"
#include "ui/learn/lesson.h"
#include "ui/learn/tree_drawing.h"

namespace cdads::ui {

/// CDADS at work: a step for each leaf that it visits, through its climbs and restarts.
class TreeLesson final : public Lesson {
    Q_OBJECT

public:
    TreeLesson();

    int lastStep() const override { return static_cast<int>(visits_.size()); }
    QString sentence() const override;
    void press(const QRectF& body, QPointF point) override;
    void key(const QKeyEvent& event) override;

    static QRectF treeRoom(const QRectF& body);

private:
    struct Visit {
        int tree = 0;
        /// 0 is the reference.
        int leaf = 0;
    };

    void adoptShop() override;
    void rebuild() override;
    void paintBody(const Slide& slide, QRectF body) const override;

    SearchSettings settings() const;
    const Visit& visit() const { return visits_[std::min(step(), lastStep() - 1)]; }
    const TracedTree& tree() const { return trace_.trees[visit().tree]; }
    TreeDrawing drawing() const;
    const PriorityList& shownLeaf() const { return picked_ ? *picked_ : tree().leaves[visit().leaf].list; }
    std::shared_ptr<const Schedule> scheduleOf(const PriorityList& list) const;
    void pick(int column);

    QString referenceSentence() const;
    QString leafSentence() const;
    void paintLeaves(const Slide& slide, const TreeDrawing& shape, const QRectF& strip) const;
    static void paintLeaf(const Slide& slide, const QRectF& rect, const QString& number, LeafOutcome outcome);
    static void paintKey(const Slide& slide, QRectF strip);
    void paintShownLeaf(const Slide& slide, QRectF room) const;

    QSpinBox* depth_;
    QComboBox* order_;
    QCheckBox* binary_;
    QCheckBox* mirror_;
    SearchTrace trace_;
    std::vector<Visit> visits_;
    /// Until the step changes.
    std::optional<PriorityList> picked_;
    int stepOfPick_ = 0;
};

} // namespace cdads::ui
