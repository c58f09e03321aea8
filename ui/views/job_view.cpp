#include "ui/views/job_view.h"

#include "ui/document/selection.h"
#include "ui/style/colours.h"
#include "ui/style/rule_wording.h"
#include "ui/style/wording.h"
#include "ui/views/colour_choice.h"
#include "ui/views/legend_bar.h"
#include "ui/views/report_table.h"

#include <QGuiApplication>
#include <QLabel>
#include <QPainter>

namespace cdads::ui {

JobView::JobView(Selection& selection, const ColourChoice& colourChoice)
    : selection_(selection), colourChoice_(colourChoice), legend_(new LegendBar(colourChoice, "jobLegend")),
      summary_(makeLeadText("jobSummary")), table_(new ReportTable(tr("Jobs in the schedule"))) {
    table_->setObjectName("jobView");
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    stackIn(*this, {summary_, table_}, legend_);
    connect(&colourChoice, &ColourChoice::changed, this, &JobView::refreshWhenSeen);
    connect(table_, &ReportTable::pickedItemsChanged, this, [this] {
        const QList<int> jobs = table_->selectedItems();
        selection_.select(jobs.isEmpty() ? std::nullopt : std::optional(jobs.front()));
    });
    connect(&selection, &Selection::changed, this, [this] { table_->selectItem(selection_.job()); });
}

void JobView::refresh() {
    legend_->setLegend(Legend(*colourChoice_.colouring()));
    if (!solution()) {
        summary_->setText(tr("The jobs appear here once there is a schedule."));
        table_->showItems(0, {});
        return;
    }
    const auto rows = std::make_shared<const Rows>(Rows{
        *solution(), figuresByJob(*solution()->instance, solution()->schedule()), colourChoice_.colouring()});
    const Instance* plan = rows->solution.instance.get();
    const auto lateness = [rows](int job) { return rows->jobs[job].lateness; };
    std::vector<ReportTable::Column> columns{
        {tr("Job"), [rows](int job) { return Wording::job(*rows->solution.instance, job); }},
        {tr("Done"),
         [=](int job) {
             return rows->jobs[job].tasks.empty()
                        ? QString()
                        : Wording::shortMoment(*plan, rows->jobs[job].end, Edge::End);
         },
         [=](int job) { return static_cast<double>(rows->jobs[job].end); }},
        {tr("Waits"), [=](int job) { return Wording::time(*plan, rows->jobs[job].wait); },
         [=](int job) { return static_cast<double>(rows->jobs[job].wait); }}};
    if (plan->hasDueDates()) {
        columns.push_back({tr("Due"), [=](int job) { return Wording::dueDate(*plan, job); },
                           [=](int job) { return static_cast<double>(plan->due(job).value_or(never)); }});
        columns.push_back(
            {tr("Late"),
             [=](int job) { return lateness(job) > 0 ? Wording::time(*plan, *lateness(job)) : QString(); },
             [=](int job) { return static_cast<double>(lateness(job).value_or(-never)); },
             [this](int) { return Colours(palette()).bad; }});
    }
    columns.push_back(
        {Wording::period(*plan, 0, solution()->result.makespan()),
         [](int) { return QString(); },
         [=](int job) {
             return static_cast<double>(rows->jobs[job].tasks.empty() ? never
                                                                      : rows->jobs[job].tasks.front()->start);
         },
         {},
         [=](QPainter& painter, const QRect& cell, int job) { paintRoute(painter, cell, *rows, job); }});
    table_->showItems(plan->jobCount(), std::move(columns));
    table_->selectItem(selection_.job());
    const QString legend =
        anyStage(*plan, &StageRules::hasShifts)
            ? tr("Bars are tasks, numbered by stage and narrow where they pause, and lines are waits.")
            : tr("Bars are tasks, numbered by stage, and lines are waits.");
    summary_->setText(plan->hasDueDates() ? tr("Late jobs: %1 of %2. %3 A diamond is the due date.")
                                                .arg(lateJobCount(rows->jobs))
                                                .arg(plan->jobCount())
                                                .arg(legend)
                                          : legend);
}

void JobView::paintRoute(QPainter& painter, const QRect& cell, const Rows& rows, JobId job) {
    const Instance& plan = *rows.solution.instance;
    const JobFigures& figures = rows.jobs[job];
    const Colours colours(QGuiApplication::palette());
    const QRect room = cell.adjusted(10, 3, -10, -3);
    const auto x = [&](Time time) {
        return room.left() +
               qRound(room.width() *
                      std::clamp(static_cast<double>(time) /
                                     static_cast<double>(std::max<Time>(1, rows.solution.result.makespan())),
                                 0.0, 1.0));
    };
    const int middle = room.center().y();
    if (!figures.tasks.empty()) {
        painter.fillRect(x(plan.release(job)), middle, x(figures.end) - x(plan.release(job)), 1,
                         colours.mutedText);
    }
    for (const ScheduledTask* task : figures.tasks) {
        const QColor fill = rows.colouring->colourOf(plan, {job, task->stage});
        const QString number = QString::number(task->stage + 1);
        const auto paintPart = [&](Time from, Time to) {
            const QRect bar(x(from), room.top(), std::max(1, x(to) - x(from) - 1), room.height());
            fillEdged(painter, bar, fill, colours.edgeOf(fill));
            if (painter.fontMetrics().horizontalAdvance(number) + 2 <= bar.width()) {
                painter.setPen(textOn(fill));
                painter.drawText(bar, Qt::AlignCenter, number);
            }
        };
        Time from = task->start;
        for (const OpenHours::Stretch pause :
             plan.rules(task->stage)
                 .hours()
                 .breaksWithin({task->start, task->end}, (x(task->end) - x(task->start)) / 3)) {
            fillEdged(painter, {x(pause.from) - 1, middle - 2, x(pause.to) - x(pause.from) + 1, 5}, fill,
                      colours.edgeOf(fill));
            paintPart(std::exchange(from, pause.to), pause.from);
        }
        paintPart(from, task->end);
    }
    if (const std::optional<Time> due = plan.due(job)) {
        const bool isLate = figures.lateness > 0;
        painter.fillRect(x(*due), room.bottom() + 1, isLate ? x(figures.end) - x(*due) : 0, 3, colours.bad);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(colours.background);
        painter.setBrush(isLate ? colours.bad : colours.text);
        const QPointF at(x(*due), middle + 0.5);
        painter.drawPolygon(
            QPolygonF({at - QPointF(5.5, 0), at - QPointF(0, 7), at + QPointF(5.5, 0), at + QPointF(0, 7)}));
    }
}

} // namespace cdads::ui
