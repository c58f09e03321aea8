#pragma once

#include "core/model/instance_data.h"

#include <QWidget>

class QComboBox;
class QTabWidget;

namespace cdads::ui {

class PlanDocument;
class PlanTable;
class RulePage;
struct Actions;

/// The shop rules of one stage, with a page for each kind.
class ShopRulesEditor final : public QWidget {
    Q_OBJECT

public:
    ShopRulesEditor(PlanDocument& document, const Actions& actions);

    void open(StageId stage);
    /// Null on a page without one.
    PlanTable* currentTable() const;
    bool showsMachines() const;
    /// Stores what is being typed, if anything. False if that was refused.
    bool finishEditing();

signals:
    void refused(const QString& reason);
    void noted(const QString& note);
    void pageChanged();
    /// The user wants the list of stages again.
    void left(cdads::StageId stage);

private:
    void addPage(RulePage* page, const QString& title);
    RulePage& currentPage() const;
    void listStages(StageId current);
    void showStage();
    void followEdit();

    PlanDocument& document_;
    QComboBox* stage_;
    QTabWidget* pages_;
};

} // namespace cdads::ui
