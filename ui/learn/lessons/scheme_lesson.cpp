#include "ui/learn/lessons/scheme_lesson.h"

#include "core/lesson/placements.h"
#include "ui/learn/drawing/slide_gantt.h"
#include "ui/learn/drawing/slide_table.h"
#include "ui/style/wording.h"

#include <QComboBox>

namespace cdads::ui {
namespace {

constexpr double listRowHeight = 48;

/// One of the two charts of a slide.
struct SchemePanel {
    QString name;
    LessonShop shop;
    std::vector<ScheduledTask> tasks{};
    /// Set while the last of the tasks is being placed.
    std::optional<Placement> placement{};
    bool followsClock = false;
};

class SchemeSlides {
    Q_DECLARE_TR_FUNCTIONS(SchemeSlides)

public:
    SchemeSlides(LessonShop shop, OrderRow row) : shop_(std::move(shop)), row_(std::move(row)) {}

    LessonSteps steps() {
        const Schedule parallel = *scheduleOfList(shop_.instance(), row_.jobs);
        const Schedule serial = *scheduleOfList(shop_.instance(), row_.jobs, SchemeKind::Serial);
        const LessonShop mirror = shop_.mirrored();
        const Schedule mirrored = *scheduleOfList(mirror.instance(), row_.jobs);
        horizon_ = std::max({parallel.makespan(), serial.makespan(), mirrored.makespan()});

        SchemePanel left{.name = tr("Parallel"), .shop = shop_, .followsClock = true};
        SchemePanel right{tr("Serial"), shop_};
        add(tr("The parallel scheme"),
            tr("A priority list ranks the jobs, and the parallel scheme follows the clock. Of the waiting "
               "jobs that fit, it starts the first in the list."),
            left, right);
        for (const Placement& placement : placementsOf(shop_.instance(), row_.jobs, SchemeKind::Parallel)) {
            place(left, placement);
            add(tr("The parallel scheme"), parallelCaption(placement), left, right);
        }
        left.placement.reset();
        add(tr("The serial scheme"),
            tr("The serial scheme takes job after job from the same list. It puts each task at the earliest "
               "time at which it fits."),
            left, right);
        for (const Placement& placement : placementsOf(shop_.instance(), row_.jobs, SchemeKind::Serial)) {
            place(right, placement);
            add(tr("The serial scheme"), serialCaption(placement), left, right);
        }
        right.placement.reset();
        add(tr("One list, two schemes"),
            filled(tr("The parallel schedule takes %1, and the serial one %2. Neither scheme always wins; "
                      "the paper chose the parallel one."),
                   shop_.time(parallel.makespan()), shop_.time(serial.makespan())),
            left, right);

        left.name = tr("The shop");
        right = {tr("Its mirror"), mirror, Schedule(mirrored).takeTasks()};
        add(tr("The mirror"),
            filled(tr("The mirror is the shop with its stages in reverse order. The same list takes %1 in "
                      "the shop, and %2 in its mirror."),
                   shop_.time(parallel.makespan()), shop_.time(mirrored.makespan())),
            left, right);
        left = {tr("Turned round"), shop_, turnedRound(mirrored, shop_.stageCount()).takeTasks()};
        add(tr("The mirror"),
            filled(tr("Read backwards, the mirror's schedule fits our shop. It still takes %1. So every list "
                      "gets a second chance."),
                   shop_.time(mirrored.makespan())),
            left, right);
        return std::move(steps_);
    }

private:
    static void place(SchemePanel& panel, const Placement& placement) {
        panel.tasks.push_back(placement.task);
        panel.placement = placement;
    }

    QString parallelCaption(const Placement& placement) const {
        const ScheduledTask& task = placement.task;
        const std::vector<JobId>& waiting = placement.stages[task.stage].ready;
        QString reason = tr("No other job waits there.");
        if (waiting.size() > 1) {
            reason = waiting.front() == task.job
                         ? tr("Of the jobs that wait there, it is first in the list.")
                         : filled(tr("Job %1 is ahead of it in the list, but does not fit."),
                                  shop_.job(waiting.front()));
        }
        return filled(tr("At time %1, job %2 starts at %3. %4"), shop_.time(task.start), shop_.job(task.job),
                      shop_.stage(task.stage), reason);
    }

    QString serialCaption(const Placement& placement) const {
        const ScheduledTask& task = placement.task;
        QString reason = task.start == placement.arrival
                             ? tr("It fits as soon as it is ready.")
                             : filled(tr("It is ready at %1, but no earlier place has room for it."),
                                      shop_.time(placement.arrival));
        if (placement.fillsGap) {
            reason = tr("It fits into a gap before a task that was placed earlier.");
        }
        return filled(tr("Job %1 is placed at %2 at time %3. %4"), shop_.job(task.job),
                      shop_.stage(task.stage), shop_.time(task.start), reason);
    }

    void add(const QString& heading, const QString& caption, const SchemePanel& left,
             const SchemePanel& right) {
        steps_.push_back(
            {shop_, heading, caption,
             [shop = shop_, row = row_, horizon = horizon_, left, right](const Slide& slide, QRectF body) {
                 slide.text(takeTop(body, listRowHeight), tr("The list"), {.size = 24, .isBold = true});
                 row.paint(slide, shop);
                 paintPanel(slide, columnOf(body, 0, 2), left, horizon);
                 paintPanel(slide, columnOf(body, 1, 2), right, horizon);
             }});
    }

    static void paintPanel(const Slide& slide, QRectF room, const SchemePanel& panel, Time horizon) {
        const QRectF heading = takeTop(room, 36).adjusted(0, 0, -22, 0);
        const SlideGantt chart(panel.shop, room, horizon, 36);
        slide.text(heading, panel.name,
                   {26, panel.tasks.empty() ? &Colours::mutedText : &Colours::accent, true});
        if (panel.tasks.empty()) {
            chart.paintGrid(slide);
        } else if (!panel.placement) {
            const Schedule whole(panel.tasks);
            slide.text(heading, tr("Makespan %1").arg(panel.shop.time(whole.makespan())), boldType.right());
            chart.paintSchedule(slide, whole);
        } else {
            const ScheduledTask& task = panel.placement->task;
            chart.paintGrid(slide, task.start);
            // The line would cross the names of running tasks, so it lies behind them.
            chart.paintMoment(slide, task.start, slide.colours.accent);
            chart.paintTasks(slide, panel.tasks, TaskRef{task.job, task.stage});
            for (StageId stage = 0; panel.followsClock && stage < panel.shop.stageCount(); ++stage) {
                paintState(slide, chart.besideName(stage), panel, stage);
            }
        }
    }

    /// As it is drawn: with the newest task in its place.
    static void paintState(const Slide& slide, QRectF line, const SchemePanel& panel, StageId stage) {
        StageState state = panel.placement->stages[stage];
        if (const ScheduledTask& task = panel.placement->task; task.stage == stage) {
            state.freeProcessors -= panel.shop.instance().task(task.job, stage).size;
            std::erase(state.ready, task.job);
        }
        slide.text(takeLeft(line, 90), tr("%1 free").arg(state.freeProcessors), mutedType);
        if (!state.ready.empty()) {
            slide.text(takeLeft(line, 90), tr("waiting:"), mutedType);
            slide.list(line.adjusted(0, 4, 0, -4), panel.shop, state.ready);
        }
    }

    LessonShop shop_;
    OrderRow row_;
    Time horizon_ = 0;
    LessonSteps steps_;
};

} // namespace

SchemeLesson::SchemeLesson()
    : OrderingLesson(tr("From a list to a schedule"), tr("Schemes")),
      rule_(addChoice("lessonRule", tr("The order of the list"),
                      cellsOf(rulesInRestartOrder, Wording::rule) << tr("Your own order"))) {}

void SchemeLesson::adoptShop() {
    choose({});
    rule_->setCurrentIndex(0);
}

LessonSteps SchemeLesson::makeSteps() {
    if (rule_->currentIndex() < std::ssize(rulesInRestartOrder)) {
        list_ = priorityList(shop().instance(), rulesInRestartOrder.at(rule_->currentIndex()));
    }
    return SchemeSlides(shop(), orderRows().front()).steps();
}

std::vector<OrderRow> SchemeLesson::makeRows() const {
    return {{{slideBody.left() + 130, slideBody.top(), slideBody.width() - 130, listRowHeight}, list_}};
}

void SchemeLesson::moveJob(int /*row*/, int from, int to) {
    moveInList(list_, from, to);
    rule_->setCurrentIndex(rule_->count() - 1);
}

} // namespace cdads::ui
