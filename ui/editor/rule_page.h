#pragma once

#include "core/io/base/notes.h"
#include "core/model/instance.h"

#include <QWidget>

#include <functional>

class QComboBox;
class QHBoxLayout;
class QRadioButton;
class QVBoxLayout;

namespace cdads::ui {

class Label;
class PlanDocument;
class PlanTable;
class StageRuleModel;
class TimeField;
struct Actions;

/// One kind of a stage's shop rules. A subclass adds its parts from top to bottom.
class RulePage : public QWidget {
    Q_OBJECT

public:
    RulePage(PlanDocument& document, const Actions& actions);

    void setStage(StageId stage);
    /// After an edit.
    void refresh();
    /// Null if none is on show.
    PlanTable* currentTable() const;
    /// Stores what is being typed, if anything. False if that was refused.
    bool finishEditing();

signals:
    void refused(const QString& reason);
    void noted(const QString& note);

protected:
    using Change = std::function<void(InstanceData&, Notes&)>;

    const Instance& plan() const;
    StageId stage() const { return stage_; }
    const StageData& stageData() const { return plan().data().stages[stage_]; }

    /// Brings the parts other than tables up to date.
    virtual void showRules() {}
    /// The page has turned to another stage.
    virtual void chooseView() {}

    void addPart(QWidget* part);
    QHBoxLayout* addRow();
    /// The page owns the model.
    PlanTable* addTable(StageRuleModel* model, const QString& name, const QString& title);
    /// It shows the table while it is chosen.
    QRadioButton* addChoice(QHBoxLayout& row, const QString& text, PlanTable& table);
    /// A row with the plan's unit after the field. A blank stores 0.
    TimeField* addTimeField(const QString& label, const QString& name, const QString& undoName,
                            const std::function<void(InstanceData&, Decimal)>& store);
    /// Chooses where the stage's families come from. A page has at most one.
    QComboBox* makeFamilySource(const QString& name);
    /// For a page without a table to take up the height.
    void addSpace();
    void addHint(const QString& text);

    /// One step of undo. False after emitting refused().
    bool edit(const QString& undoName, const Change& change);

private:
    void listFamilySources();

    PlanDocument& document_;
    const Actions& actions_;
    QVBoxLayout* layout_;
    std::vector<TimeField*> fields_;
    std::vector<Label*> units_;
    QComboBox* familySource_ = nullptr;
    StageId stage_ = 0;
};

} // namespace cdads::ui
