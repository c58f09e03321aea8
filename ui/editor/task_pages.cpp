#include "ui/editor/task_pages.h"

#include "core/edit/task_edits.h"
#include "ui/common/actions.h"
#include "ui/editor/family_machine_model.h"
#include "ui/editor/machine_table_model.h"
#include "ui/editor/machine_time_model.h"
#include "ui/editor/plan_table.h"
#include "ui/editor/time_field.h"
#include "ui/editor/wait_table_model.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QRadioButton>
#include <QToolBar>

namespace cdads::ui {

MachinePage::MachinePage(PlanDocument& document, const Actions& actions) : RulePage(document, actions) {
    const QList<QAction*> rowActions{actions.insertRow, actions.removeRows, actions.moveUp, actions.moveDown};
    PlanTable* table = addTable(new MachineTableModel(document), "machineTable", tr("Machines"));
    table->addActions(rowActions);
    table->verticalHeader()->show();
    auto* buttons = new QToolBar;
    buttons->setIconSize({16, 16});
    buttons->addActions(rowActions);
    addPart(buttons);
    addHint(tr("A speed counts for all jobs. At 80 %, a task of 60 takes 75."));
}

CanDoPage::CanDoPage(PlanDocument& document, const Actions& actions) : RulePage(document, actions) {
    QHBoxLayout* choices = addRow();
    PlanTable* byJob = addTable(new MachineTimeModel(document), "machineTimeTable", tr("Times by machine"));
    PlanTable* byFamily =
        addTable(new FamilyMachineModel(document), "familyMachineTable", tr("Machines by family"));
    addChoice(*choices, tr("By job"), *byJob)->setChecked(true);
    QComboBox* source = makeFamilySource("canDoSource");
    source->setEnabled(false);
    connect(addChoice(*choices, tr("By family, from"), *byFamily), &QRadioButton::toggled, source,
            &QWidget::setEnabled);
    choices->addWidget(source, 1);
    addHint(tr("Tick what each machine can do, or type its own time for a job. Space ticks or unticks all "
               "selected cells."));
}

WaitPage::WaitPage(PlanDocument& document, const Actions& actions)
    : RulePage(document, actions),
      forAll_(
          addTimeField(tr("Wait for all jobs"), "waitForAll", tr("Change Waits"),
                       [this](InstanceData& edited, Decimal wait) { setAllWaits(edited, stage(), wait); })) {
    addTable(new WaitTableModel(document), "waitTable", tr("Waits"));
    addHint(tr("For drying, cooling or transport after this stage. A wait holds no machine, and also passes "
               "outside the shifts."));
}

void WaitPage::showRules() {
    const std::optional<Decimal> wait = commonWait(plan().data(), stage());
    forAll_->setPlaceholderText(wait ? tr("None") : tr("They differ"));
    forAll_->showValue(wait && !wait->isZero() ? StageRuleModel::timeText(*wait) : QString());
}

} // namespace cdads::ui
