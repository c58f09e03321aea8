#pragma once

#include "core/lesson/arrangement.h"
#include "ui/learn/ordering_lesson.h"
#include "ui/learn/slide_gantt.h"

namespace cdads::ui {

/// Students order each stage by hand. The steps uncover the solver's schedule beside theirs.
class ChallengeLesson final : public OrderingLesson {
    Q_OBJECT

public:
    ChallengeLesson();

    int lastStep() const override { return shop().instance().taskCount(); }
    QString sentence() const override;
    std::vector<Row> orderRows(const QRectF& body) const override;

private:
    void rebuild() override;
    void paintBody(const Slide& slide, QRectF body) const override;
    void moveJob(int row, int from, int to) override;

    SlideGantt chartOn(const QRectF& body, int side) const;
    QString verdict() const;

    std::optional<Arrangement> arrangement_;
    Result best_;
    /// The solver's tasks, by their starts.
    std::vector<ScheduledTask> solution_;
};

} // namespace cdads::ui
