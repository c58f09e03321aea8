#pragma once

#include "ui/workbench/constraint_dialogs.h"
#include "ui/workbench/downtime_dialog.h"

#include <QObject>

#include <functional>

class QMenu;

namespace cdads::ui {

class GanttChart;
class Selection;
struct Actions;

/// Gives the Plan menu and the chart their edits.
class PlanCommands final : public QObject {
    Q_OBJECT

public:
    /// `finishTyping` is asked before each command, which is dropped on a no.
    PlanCommands(Workbench& workbench, Selection& selection, const Actions& actions, GanttChart& chart,
                 std::function<bool()> finishTyping);

    void updateActions();
    /// "pin", "downtime" or "now", with its index in the instance; or "period", with that in allDowntime().
    void editConstraint(const QString& kind, int index);
    void removeConstraints(const QList<std::pair<QString, int>>& constraints);
    /// Runs an edit, and reports if it is refused.
    void attempt(const std::function<void()>& edit);

signals:
    void refused(const QString& reason);
    void noted(const QString& text);
    /// What a command has led to.
    void concluded(const QString& outcome);

private:
    void connectActions();
    void addRushJob();
    const Instance& plan() const;
    /// The picked tasks that exist; or all of the job, if that is picked as a whole.
    std::vector<TaskRef> pickedTasks(bool wholeJobs) const;
    bool areAllPinned(const std::vector<TaskRef>& tasks) const;
    void togglePins(const std::vector<TaskRef>& tasks);
    /// The start of the picked task, or else "now".
    Time timeInFocus() const;
    /// The time on the computer's clock, if the plan is running then.
    Time proposedNow() const;
    /// On the picked task's machine.
    Stoppage stoppageFrom(Time from) const;
    Stoppage breakdownInFocus() const;
    /// The first of the picked tasks that is not done; without any, one that is running.
    TaskRef taskToReport() const;
    void recordProgress(TaskRef task);
    void editTask(TaskRef task);
    void editDowntime(const Stoppage& stoppage, DowntimeDialog::Purpose purpose);
    static std::optional<Stoppage> stoppageOf(const Instance& plan, const QString& kind, int index);
    void tellOutcome(const Replanning& step);
    void openChartMenu(QPoint position);
    void addEntriesFor(QPoint position, QMenu& menu);

    Workbench& workbench_;
    Selection& selection_;
    const Actions& actions_;
    GanttChart& chart_;
    std::function<bool()> finishTyping_;
    ConstraintDialogs dialogs_;
};

} // namespace cdads::ui
