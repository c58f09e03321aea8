#pragma once

#include "core/bounds/lower_bound.h"
#include "ui/learn/lesson.h"

namespace cdads::ui {

/// The paper's lower bound, stage by stage, with the numbers filled in.
class BoundLesson final : public Lesson {
    Q_OBJECT

public:
    BoundLesson();

    int lastStep() const override;
    QString sentence() const override;

private:
    /// The steps of one stage, after step 0.
    enum Part { HeadAndTail, Workload, WideTasks, Sum, PartCount };

    void rebuild() override;
    void paintBody(const Slide& slide, QRectF body) const override;

    bool hasReached(StageId stage, Part part) const { return step() > stage * PartCount + part; }
    /// The one in hand; at the end, the one with the largest bound.
    const StageBound& shownStage() const;
    static QString nameOf(BoundTerm term);
    QString conclusion() const;
    QString equation(const QString& expression, double exact, Time rounded) const;

    void paintTerm(const Slide& slide, QRectF room, BoundTerm term) const;
    void paintStageRow(const Slide& slide, QRectF room, const StageBound& bound) const;
    void paintJobRow(const Slide& slide, QRectF room) const;
    double widthOf(double ticks, const QRectF& room) const;

    std::vector<StageBound> stages_;
    LowerBound bound_;
    JobId longestJob_ = 0;
};

} // namespace cdads::ui
