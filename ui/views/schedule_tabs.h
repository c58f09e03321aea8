#pragma once

#include <QTabWidget>

namespace cdads::ui {

class ColourChoice;
class CompareView;
class GanttChart;
class PlanDocument;
class Selection;
class SolveSession;
class WhatIfView;
struct Actions;

/// The chart, and the other ways to look at the schedule.
class ScheduleTabs final : public QTabWidget {
    Q_OBJECT

public:
    ScheduleTabs(const PlanDocument& document, const SolveSession& session, Selection& selection,
                 const Actions& actions);

    GanttChart& chart() { return *chart_; }
    WhatIfView& whatIf() { return *whatIf_; }
    const ColourChoice& colourChoice() const { return *colourChoice_; }
    void compare(int first, int second);

private:
    QWidget* makeChartPage(const PlanDocument& document);
    void addTools(const Actions& actions);
    void showInChart(const PlanDocument& document, const SolveSession& session);

    ColourChoice* colourChoice_;
    GanttChart* chart_;
    CompareView* comparison_;
    WhatIfView* whatIf_;
};

} // namespace cdads::ui
