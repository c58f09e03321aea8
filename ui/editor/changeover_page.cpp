#include "ui/editor/changeover_page.h"

#include "core/edit/stage_edits.h"
#include "core/model/families.h"
#include "core/model/job_fields.h"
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
    : RulePage(document, actions), matrix_(new ChangeoverTableModel(document)), source_(new QComboBox),
      warning_(new Paragraph({}, &Colours::bad)), dropUnknown_(new QPushButton(tr("Remove"))) {
    addSourceRow();
    usual_ = addTimeField(
        tr("Between two families"), "usualChangeover", tr("Change Changeover"),
        [this](InstanceData& data, Decimal time) { setUsualChangeover(data.stages[stage()], time); });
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
    addHint(tr("A pair without a time takes the one above. A job without a family needs no changeover."));
}

void ChangeoverPage::addSourceRow() {
    auto* label = new QLabel(tr("The family comes from"));
    label->setBuddy(source_);
    source_->setObjectName("familySource");
    source_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QHBoxLayout* row = addRow();
    row->addWidget(label);
    row->addWidget(source_, 1);
    connect(source_, &QComboBox::activated, this, [this] {
        const std::string field = source_->currentData().toString().toStdString();
        edit(tr("Change Family Source"),
             [&](InstanceData& data, Notes&) { setFamilyField(data, stage(), field); });
        showRules();
    });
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
             [this](InstanceData& data, Notes&) { dropUnknownFamilies(data, stage()); });
    });
}

void ChangeoverPage::showRules() {
    const StageData& given = stageData();
    std::vector<std::string> fields = fieldNames(plan().data());
    if (!given.familyField.empty() && std::ranges::count(fields, given.familyField) == 0) {
        fields.push_back(given.familyField);
    }
    source_->clear();
    source_->addItem(tr("The job's family"), QString(""));
    for (const std::string& field : fields) {
        source_->addItem(tr("The field %1").arg(QString::fromStdString(field).simplified().left(60)),
                         QString::fromStdString(field));
    }
    source_->setCurrentIndex(std::max(0, source_->findData(QString::fromStdString(given.familyField))));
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
