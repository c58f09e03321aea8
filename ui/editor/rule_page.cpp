#include "ui/editor/rule_page.h"

#include "core/edit/stage_edits.h"
#include "core/model/input_error.h"
#include "ui/common/actions.h"
#include "ui/document/plan_document.h"
#include "ui/editor/paragraph.h"
#include "ui/editor/plan_table.h"
#include "ui/editor/stage_rule_model.h"
#include "ui/editor/time_field.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QRadioButton>

namespace cdads::ui {

RulePage::RulePage(PlanDocument& document, const Actions& actions)
    : document_(document), actions_(actions), layout_(new QVBoxLayout(this)) {
    layout_->setContentsMargins(0, 4, 0, 4);
    layout_->setSpacing(4);
}

void RulePage::setStage(StageId stage) {
    stage_ = stage;
    for (StageRuleModel* model : findChildren<StageRuleModel*>()) {
        model->setStage(stage);
    }
    refresh();
    chooseView();
}

void RulePage::refresh() {
    for (Label* unit : units_) {
        unit->setText(Wording::name(plan().data().timeUnit));
    }
    if (PlanTable* table = currentTable()) {
        table->fitColumns();
    }
    if (familySource_ != nullptr) {
        listFamilySources();
    }
    showRules();
}

PlanTable* RulePage::currentTable() const {
    const QList<PlanTable*> tables = findChildren<PlanTable*>();
    const auto shown =
        std::ranges::find_if(tables, [this](const PlanTable* table) { return table->isVisibleTo(this); });
    return shown != tables.end() ? *shown : nullptr;
}

bool RulePage::finishEditing() {
    return std::ranges::all_of(fields_, &TimeField::finishEditing) &&
           std::ranges::all_of(findChildren<PlanTable*>(), &PlanTable::finishEditing);
}

const Instance& RulePage::plan() const {
    return *document_.instance();
}

void RulePage::addPart(QWidget* part) {
    layout_->addWidget(part);
}

QHBoxLayout* RulePage::addRow() {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 0, 6, 0);
    row->setSpacing(6);
    layout_->addLayout(row);
    return row;
}

PlanTable* RulePage::addTable(StageRuleModel* model, const QString& name, const QString& title) {
    auto* table = new PlanTable(*model);
    model->setParent(table);
    table->setObjectName(name);
    table->setAccessibleName(title);
    table->verticalHeader()->hide();
    table->addActions({actions_.cut, actions_.copy, actions_.paste});
    layout_->addWidget(table, 1);
    connect(model, &PlanTableModel::refused, this, &RulePage::refused);
    connect(model, &PlanTableModel::noted, this, &RulePage::noted);
    return table;
}

QRadioButton* RulePage::addChoice(QHBoxLayout& row, const QString& text, PlanTable& table) {
    auto* choice = new QRadioButton(text);
    choice->setObjectName(table.objectName() + "Choice");
    row.addWidget(choice);
    table.hide();
    connect(choice, &QRadioButton::toggled, &table, [&table](bool isChosen) {
        table.setVisible(isChosen);
        table.fitColumns();
    });
    return choice;
}

TimeField* RulePage::addTimeField(const QString& label, const QString& name, const QString& undoName,
                                  const std::function<void(InstanceData&, Decimal)>& store) {
    auto* field = new TimeField([this, label, undoName, store](const std::string& text) {
        return edit(undoName, [&](InstanceData& edited, Notes& notes) {
            try {
                store(edited, StageRuleModel::readTime(text, notes).value_or(Decimal()));
            } catch (const InputError& error) {
                throw error.at(0, tr("%1, at %2").arg(label, Wording::stage(plan(), stage_)).toStdString());
            }
        });
    });
    field->setObjectName(name);
    field->setAccessibleName(label);
    fields_.push_back(field);
    units_.push_back(new Label);
    QHBoxLayout* row = addRow();
    row->addWidget(new QLabel(label));
    row->addWidget(field);
    row->addWidget(units_.back(), 1);
    return field;
}

QComboBox* RulePage::makeFamilySource(const QString& name) {
    familySource_ = new QComboBox;
    familySource_->setObjectName(name);
    familySource_->setAccessibleName(tr("The family comes from"));
    familySource_->setToolTip(
        tr("Jobs of one family need no changeover between them. The choice also counts under Can Do."));
    familySource_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(familySource_, &QComboBox::activated, this, [this] {
        const std::string field = familySource_->currentData().toString().toStdString();
        if (!edit(tr("Change Family Source"),
                  [&](InstanceData& edited, Notes&) { setFamilyField(edited, stage_, field); })) {
            listFamilySources();
        }
    });
    return familySource_;
}

void RulePage::listFamilySources() {
    familySource_->clear();
    familySource_->addItem(tr("The job's family"));
    for (const std::string& field : familyFieldsFor(plan().data(), stage_)) {
        const QString name = QString::fromStdString(field);
        familySource_->addItem(tr("The field %1").arg(name.simplified().left(60)), name);
        if (field == stageData().familyField) {
            familySource_->setCurrentIndex(familySource_->count() - 1);
        }
    }
}

void RulePage::addSpace() {
    layout_->addStretch();
}

void RulePage::addHint(const QString& text) {
    auto* hint = new Paragraph(text);
    hint->setFont(scaledFont(font(), 0.92));
    addRow()->addWidget(hint);
}

bool RulePage::edit(const QString& undoName, const Change& change) {
    Notes notes;
    try {
        document_.edit(undoName, [&](InstanceData& edited) { change(edited, notes); });
    } catch (const InputError& error) {
        emit refused(tr("%1 Nothing was changed.").arg(Wording::sentence(error.what())));
        return false;
    }
    std::ranges::for_each(notes.all(),
                          [this](const std::string& note) { emit noted(Wording::sentence(note)); });
    return true;
}

} // namespace cdads::ui
