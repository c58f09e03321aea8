#include "ui/learn/lessons/waiting_lesson.h"

#include "core/lesson/waiting_case.h"
#include "ui/learn/drawing/slide_gantt.h"
#include "ui/learn/drawing/slide_table.h"

namespace cdads::ui {
namespace {

class WaitingSlides {
    Q_DECLARE_TR_FUNCTIONS(WaitingSlides)

public:
    LessonSteps steps() const {
        const Schedule& nonDelay = *shortestOf(parallel_).schedule;
        const Schedule& active = *shortestOf(serial_).schedule;
        const auto step = [&](const QString& heading, const QString& caption, Part part) {
            return LessonStep{shop_, heading, caption,
                              [*this, part](const Slide& slide, QRectF body) { paint(slide, body, part); }};
        };
        return {step(tr("Non-delay schedules"),
                     filled(tr("The parallel scheme makes only non-delay schedules. This one, for a smaller "
                               "shop, takes %1."),
                            shop_.time(nonDelay.makespan())),
                     Part::NonDelay),
                step(tr("Try every list"),
                     filled(tr("Another list does not help. No parallel schedule takes less than %1."),
                            shop_.time(nonDelay.makespan())),
                     Part::EveryList),
                step(tr("Waiting can pay"),
                     filled(tr("Job %1 could start at %2 at time %3, but it waits. That lets another job go "
                               "first, and the schedule takes only %4."),
                            shop_.job(wait_.job), shop_.stage(wait_.stage), shop_.time(wait_.from),
                            shop_.time(active.makespan())),
                     Part::Wait),
                step(tr("Active schedules"),
                     tr("In an active schedule, no task can start sooner without delaying another. Some "
                        "active schedule is always optimal. The serial scheme makes active schedules."),
                     Part::Active),
                step(tr("What a search can prove"),
                     tr("CDADS uses the parallel scheme, so it can miss the optimum even if it tries every "
                        "list. Only a lower bound proves a schedule optimal."),
                     Part::Active)};
    }

private:
    enum class Part { NonDelay, EveryList, Wait, Active };

    static const ListSchedule& shortestOf(const std::vector<ListSchedule>& all) {
        return *std::ranges::min_element(all, {},
                                         [](const ListSchedule& each) { return each.schedule->makespan(); });
    }

    SlideGantt paintChart(const Slide& slide, QRectF room, const QString& name,
                          const ListSchedule& shown) const {
        QRectF heading = takeTop(room, 40);
        slide.list(takeRight(heading, 170).adjusted(0, 4, -22, -4), shop_, shown.list);
        slide.text(heading, name, {26, &Colours::accent, true});
        SlideGantt chart(shop_, room, shortestOf(parallel_).schedule->makespan(), 34);
        chart.paintSchedule(slide, *shown.schedule);
        return chart;
    }

    /// The place that the waiting task does not take, in dashes.
    void paintWait(const Slide& slide, const SlideGantt& chart) const {
        const Task& task = shop_.instance().task(wait_.job, wait_.stage);
        const ProcessorRange last{shop_.instance().processors(wait_.stage) - task.size, task.size};
        const QRectF place =
            chart.rectsOf({wait_.job, wait_.stage, wait_.from, wait_.from + task.duration, {last}}).front();
        slide.box(place.adjusted(2, 18, -2, -6), {}, QPen(slide.colours.text, 3, Qt::DashLine));
        slide.text(chart.besideName(wait_.stage).adjusted(20, 0, 0, 0),
                   tr("dashed: where %1 could have been").arg(shop_.job(wait_.job)), mutedType);
    }

    void paint(const Slide& slide, QRectF body, Part part) const {
        const QRectF lists = takeBottom(body, 150).adjusted(0, 16, -22, 0);
        paintChart(slide, columnOf(body, 0, 2), tr("Parallel: non-delay"), shortestOf(parallel_));
        if (part >= Part::Wait) {
            const SlideGantt chart =
                paintChart(slide, columnOf(body, 1, 2), tr("Serial: active"), shortestOf(serial_));
            paintWait(slide, chart);
        } else {
            const QRectF room = columnOf(body, 1, 2).adjusted(0, 10, 0, -10);
            slide.box(room, slide.colours.band);
            slide.paragraph(room.adjusted(40, 0, -40, 0),
                            tr("Non-delay: a task never waits while enough processors are free for it."),
                            {30});
        }
        if (part == Part::NonDelay) {
            return;
        }
        const auto makespan = [&](const ListSchedule& each) { return shop_.time(each.schedule->makespan()); };
        SlideTable table(slide, lists, 170, static_cast<int>(parallel_.size()), 44, 24);
        table.addRow(tr("List"),
                     cellsOf(parallel_, [&](const ListSchedule& each) { return shop_.jobs(each.list); }),
                     true);
        table.addRow(tr("Parallel"), cellsOf(parallel_, makespan));
        if (part == Part::Active) {
            table.light(static_cast<int>(&shortestOf(serial_) - serial_.data()), &Colours::good);
            table.addRow(tr("Serial"), cellsOf(serial_, makespan));
        }
    }

    LessonShop shop_{shopWhereWaitingPays()};
    std::vector<ListSchedule> parallel_ = scheduleEveryList(shop_.instance(), SchemeKind::Parallel);
    std::vector<ListSchedule> serial_ = scheduleEveryList(shop_.instance(), SchemeKind::Serial);
    VoluntaryWait wait_ = firstVoluntaryWait(shop_.instance(), *shortestOf(serial_).schedule).value();
};

} // namespace

LessonSteps waitingSteps(const LessonShop& /*unused*/) {
    return WaitingSlides().steps();
}

} // namespace cdads::ui
