#pragma once

#include "ui/editor/job_table_model.h"
#include "ui/editor/stage_table_model.h"

#include <QTabWidget>

class QLineEdit;

namespace cdads::ui {

class PlanTable;
class Selection;
struct Actions;

/// The tables of jobs and stages, and the plan's name and time unit.
class EditorPanel final : public QTabWidget {
    Q_OBJECT

public:
    EditorPanel(PlanDocument& document, Selection& selection, const Actions& actions,
                QWidget* parent = nullptr);

    /// Stores what is being typed, if anything. False if that was refused.
    bool finishEditing();

    /// Puts the cursor on the first duration.
    void startTyping();

    /// The width at which the table of jobs shows all its columns.
    int comfortableWidth() const;

signals:
    void refused(const QString& reason);
    void noted(const QString& note);

private:
    QWidget* makePage(PlanTable* table, const QString& hint);
    QWidget* makeStagePage();
    void connectActions();
    void nameActionsForTab();
    PlanTable* currentTable() const;

    void showNewPlan();
    void showDetails();
    void storeDetails();
    void selectCurrentCell();
    void followSelection();

    PlanDocument& document_;
    Selection& selection_;
    const Actions& actions_;
    JobTableModel jobModel_;
    StageTableModel stageModel_;
    PlanTable* jobs_;
    PlanTable* stages_;
    QLineEdit* planName_;
    QLineEdit* timeUnit_;
    /// The table and the shared selection follow each other, but not in a circle.
    bool syncing_ = false;
};

} // namespace cdads::ui
