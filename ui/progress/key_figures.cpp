#include "ui/progress/key_figures.h"

#include "core/analysis/figures.h"
#include "ui/document/solve_session.h"
#include "ui/style/label.h"
#include "ui/style/rule_wording.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QProgressBar>

namespace cdads::ui {
namespace {

constexpr int progressSteps = 1000;

void addPair(QLayout* row, QWidget* upper, QWidget* lower, int stretch) {
    auto* column = new QVBoxLayout;
    column->setSpacing(1);
    column->addWidget(upper);
    column->addWidget(lower);
    static_cast<QBoxLayout*>(row)->addLayout(column, stretch);
}

} // namespace

KeyFigures::KeyFigures(const SolveSession& session, QWidget* parent) : QWidget(parent), session_(session) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 6, 14, 6);
    row->setSpacing(24);
    makespan_ =
        addFigure("makespan", tr("Makespan"), tr("The time from the first start to the last end (Cmax)"));
    bound_ = addFigure("lowerBound", tr("Lower bound"), tr("No schedule can be shorter than this (LB)"));
    gap_ = addFigure("gap", tr("Gap"), tr("How far the makespan lies above the lower bound"));
    end_ = addFigure("end", tr("Ends"), tr("When the last task ends"));
    tardiness_ = addFigure("tardiness", tr("Tardiness"),
                           tr("The sum of the times by which jobs end after their due dates"));
    changeovers_ = addFigure("changeovers", tr("Changeovers"),
                             tr("The time that all processors together spend on changeovers"));
    addStatus();
    connect(&session, &SolveSession::solutionChanged, this, &KeyFigures::showFigures);
    connect(&session, &SolveSession::runChanged, this, &KeyFigures::showRun);
    showFigures();
}

Label* KeyFigures::addFigure(const QString& name, const QString& title, const QString& help) {
    auto* caption = new Label(title, &Colours::mutedText);
    auto* value = new Label;
    value->setObjectName(name);
    value->setFont(scaledFont(font(), 1.6, QFont::DemiBold));
    // Wide enough that its neighbours stand still while it counts down.
    caption->setMinimumWidth(value->fontMetrics().horizontalAdvance("00.0 %") + 10);
    caption->setToolTip(help);
    value->setToolTip(help);
    value->setAccessibleDescription(title);
    caption->setObjectName(name + "Caption");
    addPair(layout(), caption, value, 0);
    return value;
}

void KeyFigures::addStatus() {
    quality_ = new Label;
    quality_->setObjectName("quality");
    quality_->setFont(scaledFont(font(), 1.15, QFont::DemiBold));
    activity_ = new Label({}, &Colours::mutedText);
    activity_->setObjectName("activity");
    addPair(layout(), quality_, activity_, 6);

    elapsed_ = new QProgressBar;
    elapsed_->setAccessibleName(tr("Share of the time limit used"));
    elapsed_->setRange(0, progressSteps);
    elapsed_->setTextVisible(false);
    // Beside many figures it leaves the room to the words.
    elapsed_->setMinimumSize(30, 10);
    elapsed_->setMaximumSize(180, 10);
    static_cast<QBoxLayout*>(layout())->addWidget(elapsed_, 1);
}

void KeyFigures::addAim(QAction* dueDatesFirst) {
    auto* box = new QCheckBox(dueDatesFirst->iconText());
    box->setObjectName("dueDatesFirstBox");
    box->setToolTip(dueDatesFirst->statusTip());
    connect(box, &QCheckBox::toggled, dueDatesFirst, &QAction::setChecked);
    connect(dueDatesFirst, &QAction::toggled, box, &QCheckBox::setChecked);
    layout()->addWidget(aim_ = box);
    box->hide();
}

void KeyFigures::showOptional(Label* figure, const QString& text) {
    figure->setText(text);
    figure->setVisible(!text.isEmpty());
    findChild<Label*>(figure->objectName() + "Caption")->setVisible(!text.isEmpty());
}

void KeyFigures::showDates() {
    const std::optional<Solution>& solution = session_.solution();
    const bool hasDueDates = solution && solution->instance->hasDueDates();
    const Time tardiness =
        hasDueDates ? totalTardiness(*solution->instance, solution->schedule()).value() : 0;
    const bool hasEnd = solution && solution->instance->momentAt(solution->result.makespan(), Edge::End);
    showOptional(end_, hasEnd ? Wording::moment(*solution->instance, solution->result.makespan(), Edge::End)
                              : QString());
    showOptional(tardiness_, hasDueDates ? Wording::timeWithUnit(*solution->instance, tardiness) : QString());
    tardiness_->setTone(tardiness > 0 ? &Colours::bad : &Colours::good);
    if (aim_ != nullptr) {
        aim_->setVisible(hasDueDates);
    }
}

void KeyFigures::showChangeovers() {
    const std::optional<Solution>& solution = session_.solution();
    showOptional(changeovers_,
                 solution && anyStage(*solution->instance, &StageRules::hasChangeovers)
                     ? Wording::timeWithUnit(*solution->instance,
                                             changeoverTime(*solution->instance, solution->schedule()))
                     : QString());
}

void KeyFigures::showFigures() {
    showDates();
    showChangeovers();
    const std::optional<Solution>& solution = session_.solution();
    if (solution && solution->instance->taskCount() > 0) {
        const Result& result = solution->result;
        makespan_->setText(Wording::timeWithUnit(*solution->instance, result.makespan()));
        bound_->setText(Wording::timeWithUnit(*solution->instance, result.bound.value));
        gap_->setText(Wording::gap(result));
        quality_->setText(Wording::quality(*solution->instance, result));
        quality_->setTone(result.optimal() ? &Colours::good : &Colours::text);
    } else {
        for (Label* figure : {makespan_, bound_, gap_}) {
            figure->setText("–");
        }
        quality_->setText(tr("No schedule yet"));
        quality_->setTone(&Colours::text);
    }
    showRun();
}

void KeyFigures::showRun() {
    activity_->setText(describeRun());
    const std::optional<double> limit =
        session_.isSearching() ? effectiveTimeLimit(session_.run()->options) : std::nullopt;
    elapsed_->setVisible(limit > 0);
    if (limit > 0) {
        elapsed_->setValue(qRound(progressSteps * std::min(1.0, session_.run()->seconds / *limit)));
    }
}

QString KeyFigures::describeRun() const {
    if (const std::optional<SolveRun>& run = session_.run()) {
        if (run->stoppedBy) {
            return Wording::ending(*run->stoppedBy, run->seconds);
        }
        const std::optional<double> limit = effectiveTimeLimit(run->options);
        const QString time =
            limit ? tr("Searching: %1 of %L2 s").arg(Wording::seconds(run->seconds)).arg(*limit)
                  : tr("Searching: %1").arg(Wording::seconds(run->seconds));
        return run->phase ? tr("%1. %2.").arg(time, Wording::phase(*run->phase)) : time;
    }
    const std::optional<Solution>& solution = session_.solution();
    if (session_.failure()) {
        return tr("Unpin a task or change the plan, or press Solve to search for longer");
    }
    if (!solution || solution->instance->taskCount() == 0) {
        return solution ? tr("It appears as soon as a job has a duration") : QString();
    }
    if (session_.origin() == ScheduleOrigin::Edit) {
        return solution->result.optimal()
                   ? tr("As you have changed it")
                   : tr("As you have changed it. Press Solve to improve it from here.");
    }
    if (session_.origin() != ScheduleOrigin::Quick) {
        return session_.origin() == ScheduleOrigin::File ? tr("A schedule that was kept with the plan")
                                                         : tr("From an earlier search");
    }
    return solution->result.optimal()
               ? tr("The quick schedule already meets the lower bound")
               : tr("A quick schedule from a priority rule. Press Solve to improve it.");
}

} // namespace cdads::ui
