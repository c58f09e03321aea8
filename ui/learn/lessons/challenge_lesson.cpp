#include "ui/learn/challenge_lesson.h"

#include <QLayout>
#include <QPushButton>

namespace cdads::ui {
namespace {

constexpr double scoreHeight = 38;

} // namespace

ChallengeLesson::ChallengeLesson() : OrderingLesson(tr("Beat the solver")) {
    auto* again = new QPushButton(tr("Start Again"));
    layout()->addWidget(again);
    connect(again, &QPushButton::clicked, this, &ChallengeLesson::startOver);
}

void ChallengeLesson::rebuild() {
    dropChoice();
    arrangement_.emplace(shop().instance());
    best_ = solveForClass(shop().instance());
    solution_ = Schedule(*best_.schedule).takeTasks();
    std::ranges::stable_sort(solution_, {}, &ScheduledTask::start);
}

QString ChallengeLesson::sentence() const {
    if (step() == 0) {
        return verdict();
    }
    const ScheduledTask& task = solution_[step() - 1];
    return (step() < lastStep() ? tr("The solver starts %1 on %2 at %3.")
                                : tr("With %1 on %2 at %3, the solver's schedule is complete."))
        .arg(shop().job(task.job), shop().stage(task.stage), shop().time(task.start));
}

QString ChallengeLesson::verdict() const {
    const Time yours = arrangement_->schedule().makespan();
    if (yours > best_.makespan()) {
        return tr("Your schedule takes %1 more than the solver's: drag the jobs beside each stage's name "
                  "into a better order.")
            .arg(shop().time(yours - best_.makespan()));
    }
    return best_.optimal() ? tr("Well done: you have matched the proven optimum, and nobody can do better.")
                           : tr("Well done: the solver has found nothing shorter than your schedule.");
}

SlideGantt ChallengeLesson::chartOn(const QRectF& body, int side) const {
    // The scale changes only for a schedule that is far off, so that a gain can be seen.
    const Time horizon =
        std::max(best_.makespan() + best_.makespan() / 3, arrangement_->schedule().makespan());
    return {shop(), halfOf(body, side).adjusted(0, scoreHeight, 0, 0), horizon, 44};
}

std::vector<OrderingLesson::Row> ChallengeLesson::orderRows(const QRectF& body) const {
    std::vector<OrderingLesson::Row> rows(shop().instance().stageCount());
    for (StageId stage = 0; stage < std::ssize(rows); ++stage) {
        rows[stage] = {chartOn(body, 0).besideName(stage), arrangement_->order(stage)};
    }
    return rows;
}

void ChallengeLesson::moveJob(int row, int from, int to) {
    arrangement_ = arrangement_->moved(row, from, to);
    goTo(0);
}

void ChallengeLesson::paintBody(const Slide& slide, QRectF body) const {
    const QRectF scores(body.topLeft(), QSizeF(body.width(), scoreHeight));
    const Schedule& yours = arrangement_->schedule();
    slide.text(halfOf(scores, 0), tr("Yours: %1").arg(shop().time(yours.makespan())),
               {28, yours.makespan() <= best_.makespan() ? &Colours::good : &Colours::accent, true});
    const SlideGantt left = chartOn(body, 0);
    left.paintGrid(slide, yours.makespan());
    left.paintSchedule(slide, yours);
    paintRows(slide, body);

    slide.text(halfOf(scores, 1),
               (best_.optimal() ? tr("The solver: %1, proven optimal") : tr("The solver: %1"))
                   .arg(shop().time(best_.makespan())),
               {28, &Colours::good, true});
    const SlideGantt right = chartOn(body, 1);
    right.paintGrid(slide, best_.makespan());
    for (int shown = 0; shown < step(); ++shown) {
        right.paintTask(slide, solution_[shown], shown == step() - 1 && step() < lastStep());
    }
    right.paintMoment(slide, best_.makespan(), slide.colours.good);
    if (step() == 0) {
        slide.text(right.besideName(0), tr("Play to uncover its schedule."), {.tone = &Colours::mutedText});
    }
}

} // namespace cdads::ui
