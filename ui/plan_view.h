#pragma once

#include <QWidget>

class QSettings;
class QSplitter;
class QTabWidget;

namespace cdads::ui {

class EditorPanel;
class GanttChart;
class Inspector;
class PlanDocument;
class ScheduleTabs;
class Selection;
class SolveSession;
struct Actions;

/// The chart with its panels around it, and how they share the room.
class PlanView final : public QWidget {
    Q_OBJECT

public:
    PlanView(PlanDocument& document, const SolveSession& session, Selection& selection,
             const Actions& actions, QWidget* parent = nullptr);

    EditorPanel& editor() { return *editor_; }
    GanttChart& chart() { return *chart_; }
    ScheduleTabs& views() { return *views_; }
    Inspector& inspector() { return *inspector_; }
    /// Beside the progress and the log.
    void addPanel(QWidget* panel, const QString& title);

    void saveLayout(QSettings& settings) const;
    void restoreLayout(const QSettings& settings);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrangePanels(const SolveSession& session, Selection& selection);
    void connectActions();
    void resetLayout();
    /// Until the user drags a divider, the panels take what they need and the chart gets the rest.
    void shareRoom();

    const Actions& actions_;
    EditorPanel* editor_;
    ScheduleTabs* views_;
    GanttChart* chart_;
    Inspector* inspector_;
    QTabWidget* progress_;
    QSplitter* columns_;
    QSplitter* rows_;
    bool userHasArranged_ = false;
    bool showedShopRules_ = false;
};

} // namespace cdads::ui
