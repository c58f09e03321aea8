#include "ui/progress/progress_chart.h"

#include "core/analysis/lateness.h"
#include "ui/document/solve_session.h"
#include "ui/style/charts.h"
#include "ui/style/label.h"
#include "ui/style/wording.h"

#include <QCategoryAxis>
#include <QChartView>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

namespace cdads::ui {
namespace {

Time boundAt(const SolveRun& run, double seconds) {
    Time bound = run.boundSteps.front().bound;
    for (const BoundStep& step : run.boundSteps) {
        bound = step.seconds <= seconds ? step.bound : bound;
    }
    return run.options.resume ? std::max(bound, run.options.resume->bound.value) : bound;
}

} // namespace

ProgressChart::ProgressChart(const SolveSession& session, QWidget* parent)
    : QStackedWidget(parent), session_(session) {
    setObjectName("progressChart");
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    auto* hint = new Label(tr("Press Solve (F5) to watch the schedule improve."), &Colours::mutedText);
    hint->setAlignment(Qt::AlignCenter);
    addWidget(hint);
    connect(&session, &SolveSession::runChanged, this, &ProgressChart::followRun);
    connect(&session, &SolveSession::searchStarted, this, [this] { lateness_.clear(); });
    connect(&session, &SolveSession::searchProgressed, this, &ProgressChart::noteLateness);
}

void ProgressChart::changeEvent(QEvent* event) {
    QStackedWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && view_ != nullptr) {
        adoptStyle();
    }
}

void ProgressChart::createChart() {
    auto* chart = new QChart;
    secondsAxis_ = new QCategoryAxis;
    timeAxis_ = new QValueAxis;
    chart->addAxis(secondsAxis_, Qt::AlignBottom);
    chart->addAxis(timeAxis_, Qt::AlignLeft);
    best_ = new QLineSeries;
    bound_ = new QLineSeries;
    bound_->setName(tr("Lower bound"));
    latest_ = new QScatterSeries;
    latest_->setMarkerSize(8);
    for (QXYSeries* series : std::initializer_list<QXYSeries*>{best_, bound_, latest_}) {
        chart->addSeries(series);
        series->attachAxis(secondsAxis_);
        series->attachAxis(timeAxis_);
    }
    chart->legend()->markers(latest_).constFirst()->setVisible(false);
    chart->legend()->setAlignment(Qt::AlignRight);
    chart->setMargins({4, 2, 4, 0});

    view_ = new QChartView(chart);
    view_->setFocusPolicy(Qt::NoFocus);
    view_->setRenderHint(QPainter::Antialiasing);
    addWidget(view_);
    adoptStyle();
}

void ProgressChart::adoptStyle() {
    const Colours colours(palette());
    styleChart(*view_->chart(), *this);
    best_->setPen(QPen(colours.accent, 2));
    bound_->setPen(QPen(colours.bound, 2, Qt::DashLine));
    latest_->setColor(colours.accent);
    latest_->setBorderColor(colours.accent);
}

void ProgressChart::followRun() {
    // Redrawing it with every report would take a good share of the machine from the search.
    constexpr int refreshIntervalMs = 120;
    if (!session_.isSearching() || currentWidget() != view_ || sinceRefresh_.hasExpired(refreshIntervalMs)) {
        sinceRefresh_.start();
        refresh();
    }
}

void ProgressChart::noteLateness() {
    const std::optional<SolveRun>& run = session_.run();
    if (!run || run->steps.empty() || run->options.objective != Objective::Tardiness) {
        return;
    }
    const Solution& solution = *session_.solution();
    const double total =
        solution.instance->scale().toDouble(latenessOf(*solution.instance, solution.schedule()).total);
    if (lateness_.isEmpty() || lateness_.last().y() != total) {
        lateness_ << QPointF(run->steps.back().seconds, total);
    }
}

void ProgressChart::refresh() {
    const std::optional<SolveRun>& run = session_.run();
    if (!run || run->steps.empty() || session_.solution()->instance->taskCount() == 0) {
        setCurrentIndex(0);
        return;
    }
    if (view_ == nullptr) {
        createChart();
    }
    const bool showsLateness = run->options.objective == Objective::Tardiness && !lateness_.isEmpty();
    showsLateness ? showLateness() : showMakespan();
    bound_->setVisible(!showsLateness);
    setCurrentWidget(view_);
}

void ProgressChart::showSteps(const QList<QPointF>& steps) {
    const double now = std::max(session_.run()->seconds, steps.last().x());
    setDecades(*secondsAxis_, steps.first().x(), now);
    QList<QPointF> stairs{{secondsAxis_->min(), steps.first().y()}};
    for (const QPointF& step : steps) {
        const double x = positionOfSeconds(step.x());
        stairs << QPointF(x, stairs.last().y()) << QPointF(x, step.y());
    }
    stairs << QPointF(positionOfSeconds(now), stairs.last().y());
    best_->replace(stairs);
    latest_->replace({stairs.last()});
}

void ProgressChart::showLateness() {
    const Instance& plan = *session_.solution()->instance;
    const QString unit = Wording::name(plan.data().timeUnit).toHtmlEscaped();
    best_->setName(unit.isEmpty() ? tr("Late in total") : tr("Late in total (%1)").arg(unit));
    view_->setAccessibleName(tr("Lateness over time"));
    const double tick = plan.scale().toDouble(1);
    const double highest = std::ranges::max(lateness_, {}, &QPointF::y).y();
    const double lowest = std::ranges::min(lateness_, {}, &QPointF::y).y();
    const double air = std::max((highest - lowest) / 8, tick);
    setRoundTicks(*timeAxis_, std::max(0.0, lowest - air), highest + air, std::max(4, height() / 24), tick);
    showSteps(lateness_);
}

void ProgressChart::showMakespan() {
    const std::optional<SolveRun>& run = session_.run();
    best_->setName(tr("Makespan"));
    view_->setAccessibleName(tr("Makespan and lower bound over time"));
    const TimeScale scale = session_.solution()->instance->scale();
    const double bound = scale.toDouble(session_.solution()->result.bound.value);
    const double firstBound = scale.toDouble(boundAt(*run, run->steps.front().seconds));
    QList<QPointF> steps;
    for (const Step& step : run->steps) {
        steps << QPointF(step.seconds, scale.toDouble(step.makespan));
    }
    const double highest = std::ranges::max(steps, {}, &QPointF::y).y();
    const double air = std::max((highest - firstBound) / 12, scale.toDouble(1) / 2);
    setRoundTicks(*timeAxis_, firstBound - air, highest + air, std::max(4, height() / 24), scale.toDouble(1));
    showSteps(steps);

    QList<QPointF> rises{{secondsAxis_->min(), firstBound}};
    for (const BoundStep& step : run->boundSteps) {
        if (const double value = scale.toDouble(step.bound); value > firstBound) {
            const double x = positionOfSeconds(step.seconds);
            rises << QPointF(x, rises.last().y()) << QPointF(x, value);
        }
    }
    bound_->replace(rises << QPointF(latest_->at(0).x(), bound) << QPointF(secondsAxis_->max(), bound));
}

} // namespace cdads::ui
