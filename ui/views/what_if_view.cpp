#include "ui/views/what_if_view.h"

#include "ui/document/plan_document.h"
#include "ui/style/colours.h"
#include "ui/style/rule_wording.h"
#include "ui/style/wording.h"
#include "ui/views/solution_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace cdads::ui {
namespace {

/// A gain goes left of the middle and a cost right of it; a doubtful one is only outlined. The words stand
/// on the other side.
void paintEffect(QPainter& painter, const QRect& cell, double share, bool isCertain, const QString& words) {
    const Colours colours(QGuiApplication::palette());
    const QColor tone = share < 0 ? colours.good : colours.bad;
    const int middle = cell.center().x();
    const int length = std::max(2, qRound(std::abs(share) * (cell.width() / 2.0 - 10)));
    painter.fillRect(middle, cell.top(), 1, cell.height(), colours.mutedText);
    if (share != 0) {
        painter.setPen(tone);
        painter.setBrush(isCertain ? tone : blend(tone, colours.background, 0.15F));
        painter.drawRect(share < 0 ? middle - length : middle, cell.top() + 4, length, cell.height() - 9);
    }
    const QRect room = share > 0 ? QRect(cell.topLeft(), QPoint(middle - 6, cell.bottom()))
                                 : QRect(QPoint(middle + 6, cell.top()), cell.bottomRight());
    painter.setPen(colours.mutedText);
    painter.drawText(room, Qt::AlignVCenter | (share > 0 ? Qt::AlignRight : Qt::AlignLeft),
                     painter.fontMetrics().elidedText(words, Qt::ElideRight, room.width()));
}

} // namespace

WhatIfView::WhatIfView(const PlanDocument& document, QAction* start)
    : lead_(makeLeadText("whatIfLead")), button_(new QPushButton),
      table_(new ReportTable(tr("Effect of one machine more or fewer"))) {
    button_->setObjectName("whatIfButton");
    table_->setObjectName("whatIfTable");
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    auto* top = new QWidget;
    auto* row = new QHBoxLayout(top);
    row->setContentsMargins(0, 2, 10, 2);
    row->addWidget(lead_, 1);
    row->addWidget(button_);
    stackIn(*this, {top, table_});
    connect(button_, &QPushButton::clicked, this,
            [this, start] { run_.isRunning() ? run_.stop() : start->trigger(); });
    connect(&run_, &WhatIfRun::changed, this, &WhatIfView::refresh);
    connect(&document, &PlanDocument::replaced, &run_, &WhatIfRun::clear);
    connect(&document, &PlanDocument::edited, this, [this, &document] {
        if (run_.plan() && (!run_.plan()->posesSameProblemAs(*document.instance()) ||
                            !run_.plan()->hasSameDueDatesAs(*document.instance()))) {
            run_.clear();
        }
    });
    refresh();
}

QString WhatIfView::describeRun() const {
    if (!run_.failure().isEmpty()) {
        return Wording::sentence(run_.failure().toStdString());
    }
    if (run_.isRunning()) {
        return tr("Solving: %1 of %2 variants are done.")
            .arg(run_.study().variants.size())
            .arg(2 * run_.plan()->stageCount());
    }
    if (run_.study().variants.empty()) {
        return tr("What would a machine more gain, or one fewer cost? This solves the plan for each, "
                  "within the time limit.");
    }
    const Instance& plan = *run_.plan();
    const Variant& base = run_.study().base;
    QStringList sentences;
    if (!plan.hasDueDates()) {
        sentences << tr("With the same search, the plan as it is takes %1.")
                         .arg(Wording::span(plan, base.makespan));
    } else if (base.lateJobs == 0) {
        sentences << tr("With the same search, the plan as it is has no late order.");
    } else {
        sentences << (base.lateJobs == 1
                          ? tr("With the same search, the plan as it is has %1 late order, by %2.")
                          : tr("With the same search, the plan as it is has %1 late orders, by %2 in total."))
                         .arg(QString::number(base.lateJobs), Wording::duration(plan, base.tardiness));
    }
    if (plan.hasDueDates()) {
        sentences << (run_.study().objective == Objective::Tardiness
                          ? tr("The bars show lateness.")
                          : tr("The bars show the makespan, since Due Dates First was off."));
    }
    sentences << tr("An outlined bar may be chance.");
    if (anyStage(plan, &StageRules::hasUnequalProcessors)) {
        sentences << tr("An added machine can do every task, in the time that the Jobs tab shows.");
    }
    return sentences.join(' ');
}

QString WhatIfView::describeChange(const Instance& plan, const Variant& variant) {
    const int processors = plan.processors(variant.stage);
    QString counts = tr("%1 → %2").arg(processors).arg(processors + variant.change);
    const bool differ = plan.rules(variant.stage).hasUnequalProcessors() ||
                        !plan.data().stages[variant.stage].processorNames.empty();
    if (variant.change < 0 && differ && processors > 1) {
        return tr("without %1: %2")
            .arg(Wording::processors(plan, variant.stage, {{processors - 1, 1}}), counts);
    }
    return counts;
}

QString WhatIfView::verdictOn(const WhatIf& study, const Variant& variant) {
    if (!variant.obstacle.empty()) {
        return Wording::sentence(variant.obstacle);
    }
    if (!study.isCertain(variant)) {
        return tr("Not proven");
    }
    if (study.effectOf(variant) == 0) {
        return study.objective == Objective::Tardiness ? tr("Same lateness, proven")
                                                       : tr("Proven to change nothing");
    }
    return study.effectOf(variant) < 0 ? tr("A proven gain") : tr("A proven cost");
}

ReportTable::Column WhatIfView::figureColumn(const QString& title, Time (*figureOf)(const Variant&),
                                             const std::function<QString(Time, Time)>& words) const {
    const auto study = std::make_shared<const WhatIf>(run_.study());
    const auto change = [=](int item) {
        const Variant& variant = study->variants[item];
        return variant.obstacle.empty() ? figureOf(variant) - figureOf(study->base) : 0;
    };
    return {title,
            [=](int item) {
                const Variant& variant = study->variants[item];
                return variant.obstacle.empty() ? words(figureOf(variant), change(item)) : QString();
            },
            [=](int item) { return static_cast<double>(change(item)); }};
}

std::vector<ReportTable::Column> WhatIfView::figureColumns() const {
    const std::shared_ptr<const Instance> plan = run_.plan();
    std::vector<ReportTable::Column> columns;
    if (plan->hasDueDates()) {
        columns.push_back(figureColumn(
            tr("Late orders"), [](const Variant& variant) -> Time { return variant.lateJobs; },
            [](Time count, Time change) {
                return change == 0
                           ? QString::number(count)
                           : tr("%1 (%2%3)").arg(count).arg(change < 0 ? "−" : "+").arg(std::abs(change));
            }));
        columns.push_back(figureColumn(
            tr("Late in total"), [](const Variant& variant) { return variant.tardiness; },
            [plan](Time, Time change) { return Wording::durationChange(*plan, change); }));
    }
    columns.push_back(figureColumn(
        plan->calendar() ? tr("End of plan") : tr("Makespan"),
        [](const Variant& variant) { return variant.makespan; },
        [plan](Time, Time change) {
            return plan->calendar() ? Wording::durationChange(*plan, change)
                                    : Wording::difference(*plan, change);
        }));
    columns.front().text = [text = columns.front().text](int item) {
        return text(item).isEmpty() ? tr("impossible") : text(item);
    };
    return columns;
}

void WhatIfView::refresh() {
    lead_->setText(describeRun());
    button_->setText(run_.isRunning() ? tr("Stop") : tr("Find Out"));
    const auto study = std::make_shared<const WhatIf>(run_.study());
    const std::shared_ptr<const Instance> plan = run_.plan();
    const auto variant = [study](int item) -> const Variant& { return study->variants[item]; };
    const auto isSolved = [=](int item) { return variant(item).obstacle.empty(); };
    const auto key = [=](int item) {
        return isSolved(item) ? static_cast<double>(study->effectOf(variant(item))) : 0;
    };
    const auto count = static_cast<int>(study->variants.size());
    double largest = 1;
    for (int item = 0; item < count; ++item) {
        largest = std::max(largest, std::abs(key(item)));
    }
    const auto change = [=](int item) { return describeChange(*plan, variant(item)); };
    const auto paint = [=](QPainter& painter, const QRect& cell, int item) {
        if (isSolved(item)) {
            paintEffect(painter, cell, key(item) / largest, study->isCertain(variant(item)),
                        verdictOn(*study, variant(item)));
        } else {
            painter.setPen(Colours(QGuiApplication::palette()).mutedText);
            painter.drawText(cell.adjusted(8, 0, 0, 0), Qt::AlignVCenter,
                             painter.fontMetrics().elidedText(verdictOn(*study, variant(item)),
                                                              Qt::ElideRight, cell.width() - 8));
        }
    };
    std::vector<ReportTable::Column> columns;
    if (count > 0) {
        columns = figureColumns();
        columns.insert(columns.begin(),
                       {{tr("Stage"), [=](int item) { return Wording::stage(*plan, variant(item).stage); }},
                        {tr("Machines"), change, [=](int item) { return variant(item).change; }}});
        columns.push_back(
            {tr("Gain or cost"), [=](int item) { return verdictOn(*study, variant(item)); }, key, {}, paint});
    }
    table_->showItems(count, std::move(columns));
}

} // namespace cdads::ui
