#include "ui/learn/lessons/challenge_lesson.h"

#include <QPushButton>

namespace cdads::ui {
namespace {

constexpr double scoreHeight = 40;

QRectF scoreLineOn(int side) {
    QRectF room = columnOf(slideBody, side, 2);
    return takeTop(room, scoreHeight);
}

} // namespace

ChallengeLesson::ChallengeLesson() : OrderingLesson(tr("Beat the solver"), tr("Your turn")) {
    auto* again = new QPushButton(tr("Start Again"));
    addOption(again);
    connect(again, &QPushButton::clicked, this, [this] {
        startAgain();
        refresh();
        goTo(0);
    });
}

void ChallengeLesson::adoptShop() {
    best_ = solveForClass(shop().instance());
    startAgain();
}

void ChallengeLesson::startAgain() {
    choose({});
    grip_.reset();
    arrangement_.emplace(shop().instance());
    horizon_ = arrangement_->schedule().makespan() * 9 / 8;
}

SlideGantt ChallengeLesson::chartOn(int side) const {
    return {shop(), columnOf(slideBody, side, 2).adjusted(0, scoreHeight, 0, 0), horizon_, 48};
}

std::vector<OrderRow> ChallengeLesson::makeRows() const {
    std::vector<OrderRow> rows(shop().stageCount());
    for (StageId stage = 0; stage < std::ssize(rows); ++stage) {
        rows[stage] = {chart().besideName(stage), arrangement_->order(stage)};
    }
    return rows;
}

void ChallengeLesson::moveJob(int row, int from, int to) {
    arrangement_ = arrangement_->moved(row, from, to);
    horizon_ = std::max(horizon_, arrangement_->schedule().makespan());
}

void ChallengeLesson::press(QPointF point) {
    grip_.reset();
    for (const ScheduledTask& task : arrangement_->schedule().tasks()) {
        const auto isHit = [&](const QRectF& bar) {
            return bar.adjusted(0, 0, bar.width() < 8 ? 8 : 0, 0).contains(point);
        };
        if (std::ranges::any_of(chart().rectsOf(task), isHit)) {
            const std::vector<JobId>& order = arrangement_->order(task.stage);
            choose(Choice{task.stage, static_cast<int>(std::ranges::find(order, task.job) - order.begin())});
            grip_ = {chart(), point.x() - chart().xOf(task.start)};
        }
    }
    if (grip_) {
        refresh();
    } else {
        OrderingLesson::press(point);
    }
}

void ChallengeLesson::drag(QPointF point) {
    if (grip_ && choice()) {
        moveChosenTo(arrangement_->placeToStartAt(choice()->row, choice()->place,
                                                  grip_->chart.timeAt(point.x() - grip_->offset)));
    } else {
        OrderingLesson::drag(point);
    }
}

LessonSteps ChallengeLesson::makeSteps() {
    return {taskStep(), hintStep(), solverStep(false), solverStep(true)};
}

LessonStep ChallengeLesson::stepWith(const QString& heading, const QString& caption,
                                     PaintPanel paintPanel) const {
    std::optional<TaskRef> held;
    if (choice() && !arrangement_->order(choice()->row).empty()) {
        held = {arrangement_->order(choice()->row)[choice()->place], choice()->row};
    }
    return {shop(), heading, caption,
            [shop = shop(), left = chart(), yours = arrangement_->schedule(), rows = orderRows(), held,
             paintPanel = std::move(paintPanel)](const Slide& slide, QRectF body) {
                slide.text(scoreLineOn(0), tr("Yours: %1").arg(shop.time(yours.makespan())),
                           {28, &Colours::accent, true});
                left.paintSchedule(slide, yours, held);
                for (const OrderRow& row : rows) {
                    row.paint(slide, shop);
                }
                paintPanel(slide, columnOf(body, 1, 2));
            }};
}

LessonStep ChallengeLesson::taskStep() const {
    return stepWith(
        tr("Order the jobs yourself"),
        tr("Your schedule takes %1. Drag the bars, or the letters above them, to make it shorter.")
            .arg(shop().time(arrangement_->schedule().makespan())),
        [](const Slide& slide, QRectF room) {
            slide.box(room, slide.colours.band);
            room.adjust(36, 30, -36, -30);
            slide.text(takeTop(room, 50), tr("The rule"), {28, &Colours::accent, true});
            slide.paragraph(takeTop(room, 250),
                            tr("Each stage starts its tasks in the order shown above it.\n\nA task starts as "
                               "early as it can, but never before the task ahead of it."),
                            {26});
            slide.paragraph(takeBottom(room, 100),
                            tr("Step forward for a hint, and again to uncover the optimum."),
                            {24, &Colours::mutedText});
        });
}

LessonStep ChallengeLesson::hintStep() const {
    const std::optional<Arrangement::Move> move = arrangement_->bestMove();
    if (!move) {
        return stepWith(tr("A hint"),
                        tr("No single move shortens your schedule. Several moves together still might."),
                        [](const Slide& slide, QRectF room) {
                            slide.box(room, slide.colours.band);
                            slide.text(room, tr("Step forward to uncover the optimum."),
                                       Type{24, &Colours::mutedText}.centred());
                        });
    }
    const std::vector<JobId>& order = arrangement_->order(move->stage);
    const Arrangement better = arrangement_->moved(move->stage, move->from, move->to);
    const QString makespan = shop().time(better.schedule().makespan());
    const QString caption = filled(
        move->to < move->from ? tr("At %1, move %2 in front of %3. The schedule then takes %4.")
                              : tr("At %1, move %2 behind %3. The schedule then takes %4."),
        shop().stage(move->stage), shop().job(order[move->from]), shop().job(order[move->to]), makespan);
    return stepWith(
        tr("A hint"), caption,
        [shop = shop(), right = chartOn(1), better, makespan,
         moved = TaskRef{order[move->from], move->stage}](const Slide& slide, QRectF) {
            slide.text(scoreLineOn(1), tr("After one move: %1").arg(makespan), {28, &Colours::accent, true});
            right.paintSchedule(slide, better.schedule(), moved);
            for (StageId stage = 0; stage < shop.stageCount(); ++stage) {
                slide.list(right.besideName(stage).adjusted(0, 5, 0, -5), shop, better.order(stage));
            }
        });
}

LessonStep ChallengeLesson::solverStep(bool showsSchedule) const {
    const QString makespan = shop().time(best_.makespan());
    const Time excess = arrangement_->schedule().makespan() - best_.makespan();
    QString caption = (best_.optimal() ? tr("The solver's schedule takes %1, and no schedule is shorter.")
                                       : tr("The solver's schedule takes %1."))
                          .arg(makespan) +
                      ' ';
    if (excess <= 0) {
        caption += tr("Well done: yours is as short.");
    } else {
        caption += showsSchedule ? tr("The next lessons show how to find it, and how to prove it.")
                                 : tr("Yours takes %1 more.").arg(shop().time(excess));
    }
    return stepWith(showsSchedule ? tr("The solver's schedule") : tr("The time to match"), caption,
                    [right = chartOn(1), best = best_, makespan, showsSchedule](const Slide& slide, QRectF) {
                        slide.text(
                            scoreLineOn(1),
                            (best.optimal() ? tr("The optimum: %1") : tr("The solver: %1")).arg(makespan),
                            {28, &Colours::good, true});
                        right.paintGrid(slide, best.makespan());
                        if (showsSchedule) {
                            right.paintTasks(slide, best.schedule->tasks());
                        }
                        right.paintMoment(slide, best.makespan(), slide.colours.good);
                    });
}

} // namespace cdads::ui
