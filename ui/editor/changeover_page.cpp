#include "ui/editor/changeover_page.h"

#include "core/edit/stage_edits.h"
#include "core/model/families.h"
#include "ui/editor/changeover_table_model.h"
#include "ui/editor/paragraph.h"
#include "ui/editor/plan_table.h"
#include "ui/editor/task_family_model.h"
#include "ui/editor/time_field.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QPushButton>
#include <QRadioButton>

namespace cdads::ui {

ChangeoverPage::ChangeoverPage(PlanDocument& document, const Actions& actions)
    : RulePage(document, actions), matrix_(new ChangeoverTableModel(document)),
      warning_(new Paragraph({}, &Colours::bad)), dropUnknown_(new QPushButton(tr("Remove"))) {
    QHBoxLayout* source = addRow();
    source->addWidget(new QLabel(tr("The family comes from")));
    source->addWidget(makeFamilySource("familySource"), 1);
    usual_ = addTimeField(
        tr("Between two families"), "usualChangeover", tr("Change Changeover"),
        [this](InstanceData& edited, Decimal time) { setUsualChangeover(edited.stages[stage()], time); });
    usual_->setPlaceholderText(tr("None"));

    QHBoxLayout* choices = addRow();
    PlanTable* pairs = addTable(matrix_, "changeoverTable", tr("Changeovers"));
    PlanTable* families =
        addTable(new TaskFamilyModel(document), "taskFamilyTable", tr("The jobs' families"));
    showsMatrix_ = addChoice(*choices, tr("Times by pair"), *pairs);
    showsFamilies_ = addChoice(*choices, tr("Families of the jobs"), *families);
    auto* paste = new QPushButton(tr("Paste Table"));
    paste->setObjectName("pasteChangeovers");
    paste->setToolTip(tr("A copied matrix with the families as its titles, or a list of from, to and time"));
    choices->addStretch();
    choices->addWidget(paste);
    connect(paste, &QPushButton::clicked, this, [this] {
        showsMatrix_->setChecked(true);
        matrix_->pasteTable(QGuiApplication::clipboard()->text().toStdString());
    });
    addWarningRow();
    addHint(tr("Type a time for each pair that differs. A job without a family needs no changeover."));
}

void ChangeoverPage::addWarningRow() {
    warning_->setObjectName("unknownFamilies");
    dropUnknown_->setObjectName("dropUnknownFamilies");
    dropUnknown_->setToolTip(tr("Removes the changeovers from and to the families that no job has"));
    QHBoxLayout* row = addRow();
    row->addWidget(warning_, 1);
    row->addWidget(dropUnknown_);
    connect(dropUnknown_, &QPushButton::clicked, this, [this] {
        edit(tr("Remove Unknown Families"),
             [this](InstanceData& edited, Notes&) { dropUnknownFamilies(edited, stage()); });
    });
}

void ChangeoverPage::showRules() {
    const StageData& given = stageData();
    usual_->showValue(given.changeover.isZero() ? QString() : StageRuleModel::timeText(given.changeover));

    const std::string unknown = unknownFamiliesWarning(plan().data(), stage());
    const bool lacksFamilies = !given.changeover.isZero() && !matrix_->hasFamilies();
    warning_->setText(lacksFamilies
                          ? tr("No job has a family at this stage yet, so there are no changeovers.")
                          : Wording::sentence(unknown));
    warning_->setVisible(lacksFamilies || !unknown.empty());
    dropUnknown_->setVisible(!unknown.empty());
}

void ChangeoverPage::chooseView() {
    (matrix_->hasFamilies() ? showsMatrix_ : showsFamilies_)->setChecked(true);
}

} // namespace cdads::ui
