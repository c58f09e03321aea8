#pragma once

#include <QPointer>
#include <QSet>
#include <QWidget>

#include <array>

class QSettings;
class QShortcut;
class QSplitter;

namespace cdads::ui {

class EditorPanel;
class FoldingTabs;
class GanttChart;
class Inspector;
class KeyFigures;
class PassingHint;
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

    /// Only the key figures and the chart, in larger print. Afterwards the layout is as it was.
    void setPresenting(bool isOn);

    void saveLayout(QSettings& settings) const;
    void restoreLayout(const QSettings& settings);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrangePanels();
    void connectActions();
    void prepareForPresenting();
    void scalePrint();
    void followUse();
    void foldIdleProgress();
    /// A panel with nothing in it is hidden, even while its entry in the View menu is ticked.
    void showWhatIsInUse();
    void resetLayout();
    /// Until the user drags a divider, the panels take what they need and the chart gets the rest.
    void shareRoom();
    int sideWidth() const;
    std::array<QSplitter*, 3> splitters() const { return {side_, columns_, rows_}; }

    const PlanDocument& document_;
    const SolveSession& session_;
    Selection& selection_;
    const Actions& actions_;
    EditorPanel* editor_;
    ScheduleTabs* views_;
    GanttChart* chart_;
    Inspector* inspector_;
    FoldingTabs* progress_;
    KeyFigures* figures_ = nullptr;
    /// The editor above the inspector, so that a selection never changes the size of the chart.
    QSplitter* side_;
    QSplitter* columns_;
    QSplitter* rows_;
    /// Those whose divider the user has dragged.
    QSet<const QSplitter*> arranged_;
    bool hasSearched_ = false;
    bool wasProgressInUse_ = false;
    bool isProgressAskedFor_ = false;

    bool isPresenting_ = false;
    QShortcut* endOfPresenting_ = nullptr;
    PassingHint* keysHint_ = nullptr;
    QPointer<QWidget> focusBeforePresenting_;
};

} // namespace cdads::ui
