#include "ui/editor/shop_rules_editor.h"

#include "ui/document/plan_document.h"
#include "ui/editor/changeover_page.h"
#include "ui/editor/shift_page.h"
#include "ui/editor/task_pages.h"
#include "ui/style/icons.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QTabWidget>
#include <QToolButton>

namespace cdads::ui {

ShopRulesEditor::ShopRulesEditor(PlanDocument& document, const Actions& actions)
    : document_(document), stage_(new QComboBox), pages_(new QTabWidget) {
    auto* back = new QToolButton;
    back->setObjectName("backToStages");
    back->setIcon(icon("back"));
    back->setText(tr("All Stages"));
    back->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    back->setAutoRaise(true);
    stage_->setObjectName("ruleStage");
    stage_->setAccessibleName(tr("Stage"));
    stage_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    pages_->setObjectName("rulePages");
    pages_->setAccessibleName(tr("Shop rules"));
    pages_->setDocumentMode(true);

    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(0, 6, 6, 0);
    heading->addWidget(back);
    heading->addWidget(stage_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(heading);
    layout->addWidget(pages_, 1);
    addPage(new MachinePage(document, actions), tr("Machines"));
    addPage(new CanDoPage(document, actions), tr("Can Do"));
    addPage(new ChangeoverPage(document, actions), tr("Changeovers"));
    addPage(new WaitPage(document, actions), tr("Waits"));
    addPage(new ShiftPage(document, actions), tr("Shifts"));

    connect(back, &QToolButton::clicked, this, [this] {
        if (finishEditing()) {
            emit left(stage_->currentIndex());
        }
    });
    connect(stage_, &QComboBox::activated, this, &ShopRulesEditor::showStage);
    connect(pages_, &QTabWidget::currentChanged, this, [this] {
        currentPage().refresh();
        emit pageChanged();
    });
    connect(&document, &PlanDocument::edited, this, &ShopRulesEditor::followEdit);
}

void ShopRulesEditor::open(StageId stage) {
    listStages(stage);
    show();
    showStage();
    stage_->setFocus();
}

PlanTable* ShopRulesEditor::currentTable() const {
    return currentPage().currentTable();
}

bool ShopRulesEditor::showsMachines() const {
    return qobject_cast<MachinePage*>(&currentPage()) != nullptr;
}

bool ShopRulesEditor::finishEditing() {
    return currentPage().finishEditing();
}

void ShopRulesEditor::addPage(RulePage* page, const QString& title) {
    pages_->addTab(page, title);
    connect(page, &RulePage::refused, this, &ShopRulesEditor::refused);
    connect(page, &RulePage::noted, this, &ShopRulesEditor::noted);
}

RulePage& ShopRulesEditor::currentPage() const {
    return *static_cast<RulePage*>(pages_->currentWidget());
}

void ShopRulesEditor::listStages(StageId current) {
    const Instance& plan = *document_.instance();
    stage_->clear();
    for (StageId stage = 0; stage < plan.stageCount(); ++stage) {
        stage_->addItem(Wording::stage(plan, stage).left(60));
    }
    stage_->setCurrentIndex(std::min(current, plan.stageCount() - 1));
}

void ShopRulesEditor::showStage() {
    for (RulePage* page : pages_->findChildren<RulePage*>()) {
        page->setStage(stage_->currentIndex());
    }
}

void ShopRulesEditor::followEdit() {
    if (isHidden()) {
        return;
    }
    const StageId before = stage_->currentIndex();
    listStages(before);
    if (stage_->currentIndex() == before) {
        currentPage().refresh();
    } else {
        showStage();
    }
}

} // namespace cdads::ui
