#include "ui/plan_view.h"

#include "ui/common/actions.h"
#include "ui/document/plan_document.h"
#include "ui/document/solve_session.h"
#include "ui/editor/editor_panel.h"
#include "ui/gantt/gantt_chart.h"
#include "ui/inspector/inspector.h"
#include "ui/progress/key_figures.h"
#include "ui/progress/progress_chart.h"
#include "ui/progress/solve_log.h"
#include "ui/views/colour_choice.h"
#include "ui/views/schedule_tabs.h"

#include <QBoxLayout>
#include <QSettings>
#include <QSplitter>

namespace cdads::ui {

PlanView::PlanView(PlanDocument& document, const SolveSession& session, Selection& selection,
                   const Actions& actions, QWidget* parent)
    : QWidget(parent), actions_(actions), editor_(new EditorPanel(document, selection, actions)),
      views_(new ScheduleTabs(document, session, selection, actions)), chart_(&views_->chart()),
      inspector_(new Inspector(session, selection)), progress_(new QTabWidget),
      columns_(new QSplitter(Qt::Horizontal)), rows_(new QSplitter(Qt::Vertical)) {
    auto* log = new SolveLog(session);
    progress_->setAccessibleName(tr("Progress and log"));
    progress_->setDocumentMode(true);
    progress_->addTab(new ProgressChart(session), tr("Progress"));
    progress_->addTab(log, tr("Log"));
    arrangePanels(session, selection);
    connectActions();
    connect(&views_->colourChoice(), &ColourChoice::changed, this,
            [this] { editor_->setColouring(views_->colourChoice().colouring()); });
    connect(&document, &PlanDocument::replaced, log, &SolveLog::clear);
    connect(&document, &PlanDocument::replaced, this, &PlanView::shareRoom);
    connect(editor_, &EditorPanel::shownPartChanged, this, [this] {
        if (std::exchange(showedShopRules_, editor_->showsShopRules()) != editor_->showsShopRules()) {
            shareRoom();
        }
    });
}

void PlanView::addPanel(QWidget* panel, const QString& title) {
    progress_->addTab(panel, title);
}

void PlanView::saveLayout(QSettings& settings) const {
    settings.setValue("layout/arranged", userHasArranged_);
    settings.setValue("layout/columns", columns_->saveState());
    settings.setValue("layout/rows", rows_->saveState());
    for (const QAction* toggle : {actions_.showEditor, actions_.showInspector, actions_.showProgress}) {
        settings.setValue("layout/" + toggle->objectName(), toggle->isChecked());
    }
}

void PlanView::restoreLayout(const QSettings& settings) {
    userHasArranged_ = settings.value("layout/arranged").toBool() &&
                       columns_->restoreState(settings.value("layout/columns").toByteArray()) &&
                       rows_->restoreState(settings.value("layout/rows").toByteArray());
    for (QAction* toggle : {actions_.showEditor, actions_.showInspector, actions_.showProgress}) {
        toggle->setChecked(settings.value("layout/" + toggle->objectName(), true).toBool());
    }
}

void PlanView::resizeEvent(QResizeEvent* /*event*/) {
    shareRoom();
}

void PlanView::arrangePanels(const SolveSession& session, Selection& selection) {
    columns_->addWidget(editor_);
    columns_->addWidget(views_);
    columns_->addWidget(inspector_);
    columns_->setStretchFactor(1, 1);
    rows_->addWidget(columns_);
    rows_->addWidget(progress_);
    rows_->setStretchFactor(0, 1);
    for (QSplitter* splitter : {columns_, rows_}) {
        splitter->setChildrenCollapsible(false);
        connect(splitter, &QSplitter::splitterMoved, this, [this] { userHasArranged_ = true; });
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    auto* figures = new KeyFigures(session, selection, actions_);
    layout->addWidget(figures);
    layout->addWidget(rows_, 1);
}

void PlanView::connectActions() {
    chart_->addActions({actions_.zoomIn, actions_.zoomOut, actions_.fitAll});
    connect(actions_.zoomIn, &QAction::triggered, chart_, &GanttChart::zoomIn);
    connect(actions_.zoomOut, &QAction::triggered, chart_, &GanttChart::zoomOut);
    connect(actions_.fitAll, &QAction::triggered, chart_, &GanttChart::fitAll);
    connect(actions_.showEditor, &QAction::toggled, editor_, &QWidget::setVisible);
    connect(actions_.showInspector, &QAction::toggled, inspector_, &QWidget::setVisible);
    connect(actions_.showProgress, &QAction::toggled, progress_, &QWidget::setVisible);
    connect(actions_.resetLayout, &QAction::triggered, this, &PlanView::resetLayout);
}

void PlanView::resetLayout() {
    for (QAction* toggle : {actions_.showEditor, actions_.showInspector, actions_.showProgress}) {
        toggle->setChecked(true);
    }
    userHasArranged_ = false;
    shareRoom();
}

void PlanView::shareRoom() {
    if (userHasArranged_) {
        return;
    }
    const int letter = fontMetrics().averageCharWidth();
    const int editor = editor_->showsShopRules()
                           ? std::min(76 * letter, width() * 38 / 100)
                           : std::min(std::max(editor_->comfortableWidth(), 34 * letter), width() / 4);
    const int inspector = std::min(36 * letter, width() * 16 / 100);
    const int progress = std::max(8 * fontMetrics().height(), height() / 6);
    columns_->setSizes({editor, width() - editor - inspector, inspector});
    rows_->setSizes({rows_->height() - progress, progress});
}

} // namespace cdads::ui
