#include "ui/learn/scheme_lesson.h"

#include "core/lesson/arrangement.h"
#include "ui/learn/slide_gantt.h"
#include "ui/style/wording.h"

#include <QComboBox>

namespace cdads::ui {
namespace {

constexpr double listRowHeight = 46;

QStringList ruleNames() {
    QStringList names;
    std::ranges::transform(rulesInRestartOrder, std::back_inserter(names), Wording::rule);
    return names;
}

} // namespace

SchemeLesson::SchemeLesson()
    : OrderingLesson(tr("From a list to a schedule")),
      rule_(addChoice("lessonRule", tr("The order of the list"), ruleNames() << tr("Your own order"))),
      pair_(addChoice("lessonPair", tr("What to compare"),
                      {tr("Parallel beside serial"), tr("Forward beside mirror")})) {}

bool SchemeLesson::showsMirror() const {
    return pair_->currentIndex() == 1;
}

void SchemeLesson::adoptShop() {
    dropChoice();
    list_ = priorityList(shop().instance(), rulesInRestartOrder.front());
    rule_->setCurrentIndex(0);
}

void SchemeLesson::rebuild() {
    if (rule_->currentIndex() < std::ssize(rulesInRestartOrder)) {
        list_ = priorityList(shop().instance(), rulesInRestartOrder.at(rule_->currentIndex()));
    }
    panels_.clear();
    panels_.push_back(
        makePanel(showsMirror() ? tr("Forward") : tr("Parallel"), SchemeKind::Parallel, Direction::Forward));
    panels_.push_back(showsMirror() ? makePanel(tr("Mirror"), SchemeKind::Parallel, Direction::Backward)
                                    : makePanel(tr("Serial"), SchemeKind::Serial, Direction::Forward));
}

SchemeLesson::Panel SchemeLesson::makePanel(const QString& name, SchemeKind scheme,
                                            Direction direction) const {
    const LessonShop shown = direction == Direction::Forward ? shop() : shop().mirrored();
    return {name, shown, scheme, placementsOf(shown.instance(), list_, scheme),
            scheduleOfList(shop().instance(), list_, scheme, direction)};
}

int SchemeLesson::lastStep() const {
    return shop().instance().taskCount() + 1;
}

QString SchemeLesson::sentence() const {
    if (step() == 0) {
        return showsMirror() ? tr("The mirror has the stages in reverse order and the same optimum, so the "
                                  "same list gets a second chance on it.")
                             : tr("One list, two schemes: the parallel one follows the clock and starts what "
                                  "fits, while the serial one places job after job.");
    }
    if (step() < lastStep()) {
        return tr("%1; %2.").arg(clauseOf(panels_[0]), clauseOf(panels_[1]));
    }
    return (showsMirror() ? tr("Turned round in time, the mirror's schedule is one for our shop: it takes "
                               "%2, and the forward one %1.")
                          : tr("From the same list, the parallel scheme has made a schedule of %1, and the "
                               "serial one a schedule of %2."))
        .arg(shop().time(panels_[0].schedule->makespan()), shop().time(panels_[1].schedule->makespan()));
}

QString SchemeLesson::clauseOf(const Panel& panel) const {
    const Placement& placement = panel.placements[step() - 1];
    const ScheduledTask& task = placement.task;
    QString reason =
        task.start == placement.arrival ? tr("as soon as it is there") : tr("when there is room");
    if (panel.scheme == SchemeKind::Serial) {
        reason = placement.fillsGap ? tr("in an earlier gap") : reason;
    } else if (const std::vector<JobId>& ready = placement.stages[task.stage].ready; ready.size() > 1) {
        reason = ready.front() == task.job ? tr("as it is first in the list")
                                           : tr("as %1 does not fit").arg(shop().job(ready.front()));
    }
    return tr("%1 starts %2 on %3 at %4, %5")
        .arg(panel.name, shop().job(task.job), panel.shop.stage(task.stage), shop().time(task.start), reason);
}

std::vector<OrderingLesson::Row> SchemeLesson::orderRows(const QRectF& body) const {
    return {{{body.left() + 140, body.top(), body.width() - 140, listRowHeight}, list_}};
}

void SchemeLesson::moveJob(int /*row*/, int from, int to) {
    moveWithin(list_, from, to);
    rule_->setCurrentIndex(rule_->count() - 1);
    rebuild();
    emit changed();
}

void SchemeLesson::paintBody(const Slide& slide, QRectF body) const {
    paintRows(slide, body);
    const QRectF row = takeTop(body, listRowHeight);
    slide.text(row, tr("The list"), {.isBold = true});
    slide.text(row.adjusted(500, 0, 0, 0), tr("%1. Drag a job to change it.").arg(rule_->currentText()),
               {20, &Colours::mutedText});
    for (const int side : {0, 1}) {
        paintPanel(slide, halfOf(body, side), panels_[side]);
    }
}

void SchemeLesson::paintPanel(const Slide& slide, QRectF room, const Panel& panel) const {
    const bool isDone = step() == lastStep();
    const QRectF heading = takeTop(room, 34);
    const Time horizon = std::max(panels_[0].schedule->makespan(), panels_[1].schedule->makespan());
    const SlideGantt chart(isDone ? shop() : panel.shop, room, horizon, 34);
    const Type figure{24, &Colours::text, true, Qt::AlignRight};
    slide.text(heading, panel.name, {26, &Colours::accent, true});
    const Placement& now = panel.placements[std::clamp(step(), 1, lastStep() - 1) - 1];
    chart.paintGrid(slide, isDone ? panel.schedule->makespan() : now.task.start);
    if (isDone) {
        slide.text(heading, tr("Makespan %1").arg(shop().time(panel.schedule->makespan())), figure);
        chart.paintSchedule(slide, *panel.schedule);
        return;
    }
    for (int placed = 0; placed < step(); ++placed) {
        chart.paintTask(slide, panel.placements[placed].task, placed == step() - 1);
    }
    slide.text(heading,
               (panel.scheme == SchemeKind::Parallel ? tr("Clock %1") : tr("Earliest fit %1"))
                   .arg(shop().time(now.task.start)),
               figure);
    chart.paintMoment(slide, now.task.start, slide.colours.accent);
    paintStates(slide, chart, panel.shop, now);
}

void SchemeLesson::paintStates(const Slide& slide, const SlideGantt& chart, const LessonShop& shown,
                               const Placement& placement) {
    for (StageId stage = 0; stage < shown.instance().stageCount(); ++stage) {
        const StageState& state = placement.stages[stage];
        const QRectF line = chart.besideName(stage);
        slide.text({line.topLeft(), QSizeF(146, line.height())},
                   (state.ready.empty() ? tr("%1 free") : tr("%1 free; ready:")).arg(state.freeProcessors),
                   {20, &Colours::mutedText});
        QRectF place(line.left() + 148, line.top() + 4, 59, line.height() - 8);
        for (const JobId job : state.ready) {
            slide.box(place, jobColour(job),
                      job == placement.task.job ? QPen(slide.colours.text, 3) : QPen(Qt::NoPen));
            slide.label(
                place,
                QString("%1×%2").arg(shown.job(job), QString::number(shown.instance().task(job, stage).size)),
                jobColour(job), 20);
            place.translate(62, 0);
        }
    }
}

} // namespace cdads::ui
