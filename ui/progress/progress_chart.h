#pragma once

#include <QElapsedTimer>
#include <QStackedWidget>

class QCategoryAxis;
class QChartView;
class QLineSeries;
class QScatterSeries;
class QValueAxis;

namespace cdads::ui {

class SolveSession;

/// The makespan stepping down and the lower bound stepping up, over time; or, in a search for the due dates,
/// the lateness. Qt Charts stays inside this widget.
class ProgressChart final : public QStackedWidget {
    Q_OBJECT

public:
    explicit ProgressChart(const SolveSession& session, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    /// On first use, to keep the start of the application short.
    void createChart();
    void adoptStyle();
    void followRun();
    void noteLateness();
    void refresh();
    void showMakespan();
    void showLateness();
    /// The points are seconds and values.
    void showSteps(const QList<QPointF>& steps);

    const SolveSession& session_;
    QElapsedTimer sinceRefresh_;
    /// Of the latest search, in seconds and in the plan's unit.
    QList<QPointF> lateness_;
    QChartView* view_ = nullptr;
    QLineSeries* best_ = nullptr;
    QLineSeries* bound_ = nullptr;
    QScatterSeries* latest_ = nullptr;
    QCategoryAxis* secondsAxis_ = nullptr;
    QValueAxis* timeAxis_ = nullptr;
};

} // namespace cdads::ui
