#include "ui/editor/fixed_list.h"

#include "core/analysis/figures.h"
#include "core/edit/constraint_edits.h"
#include "core/model/plan_dates.h"
#include "ui/common/actions.h"
#include "ui/document/plan_document.h"
#include "ui/editor/archive_list.h"
#include "ui/style/icons.h"
#include "ui/style/label.h"
#include "ui/style/machine_names.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"
#include "ui/views/report_table.h"

#include <QBoxLayout>
#include <QToolBar>

namespace cdads::ui {

FixedList::FixedList(const PlanDocument& document, const Actions& actions)
    : document_(document), table_(new ReportTable(tr("Pins and downtime"))) {
    table_->setObjectName("fixedList");
    auto* remove = new QAction(icon("remove"), tr("Remove"), this);
    remove->setShortcut(QKeySequence::Delete);
    remove->setShortcutContext(Qt::WidgetShortcut);
    table_->addActions({remove, actions.addDowntime, actions.setNow, actions.unpinAll});
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);
    auto* buttons = new QToolBar;
    buttons->setIconSize({16, 16});
    buttons->addAction(icon("add"), actions.addDowntime->iconText(), actions.addDowntime, &QAction::trigger);
    buttons->addAction(remove);
    auto* help = new Label(tr("Pins and downtime; double-click to change"), &Colours::mutedText);
    help->setFont(scaledFont(font(), 0.92));
    help->setContentsMargins(6, 0, 0, 4);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(table_, 1);
    layout->addWidget(buttons);
    layout->addWidget(help);

    connect(remove, &QAction::triggered, this, [this] {
        QList<std::pair<QString, int>> constraints;
        std::ranges::transform(table_->selectedItems(), std::back_inserter(constraints),
                               [this](int item) { return constraintOf(item); });
        emit removalWanted(constraints);
    });
    connect(table_, &ReportTable::activated, this, [this](const QModelIndex& cell) {
        const auto [kind, index] = constraintOf(table_->itemAt(cell.row()));
        if (kind == "archive") {
            showArchive(document_.instance(), *this);
        } else {
            emit editWanted(kind, index);
        }
    });
    connect(&document, &PlanDocument::edited, this, &FixedList::refresh);
    connect(&document, &PlanDocument::replaced, this, &FixedList::refresh);
}

std::pair<QString, int> FixedList::constraintOf(int item) const {
    return {entries_->at(item).kind, entries_->at(item).index};
}

std::vector<FixedList::Entry> FixedList::entriesOf(const Instance& plan) {
    std::vector<Entry> entries;
    if (plan.now() > 0) {
        entries.push_back({"now", 0, plan.now(), 0, 0});
    }
    if (!plan.data().archive.empty()) {
        entries.push_back({"archive", 0, 0, 0, 0});
    }
    for (int index = 0; const DowntimeRef place : allDowntime(plan.data())) {
        const DowntimeData& period = plan.data().stages[place.stage].downtime[place.index];
        entries.push_back({"period", index++, plan.scale().toTicks(period.from),
                           plan.scale().toTicks(period.to), place.stage, &period});
    }
    std::ranges::stable_sort(entries, {}, [](const Entry& entry) {
        return std::tuple(entry.period != nullptr, entry.stage, entry.period != nullptr ? entry.from : 0);
    });
    for (int index = 0; index < std::ssize(plan.pins()); ++index) {
        if (const Pin& pin = plan.pins()[index]; isPinnedByUser(plan, pin.task)) {
            entries.push_back({"pin", index, pin.start, pin.end, pin.task.stage});
        }
    }
    return entries;
}

QString FixedList::describe(const Instance& plan, const Entry& entry) {
    const QString stage = Wording::stage(plan, entry.stage);
    if (entry.kind == "now") {
        return tr("Now");
    }
    if (entry.kind == "archive") {
        return tr("Archived orders: %1").arg(plan.data().archive.size());
    }
    if (entry.period == nullptr) {
        const Pin& pin = plan.pins()[entry.index];
        const QString task = tr("%1 at %2").arg(Wording::job(plan, pin.task.job), stage);
        return pin.processors.empty() || plan.data().stages[entry.stage].processorNames.empty()
                   ? task
                   : tr("%1, on %2").arg(task, Wording::processors(plan, entry.stage, pin.processors));
    }
    const QString down =
        entry.period->processor && plan.processors(entry.stage) > 1
            ? tr("%1 down").arg(machineNames(plan, entry.stage, {{*entry.period->processor, 1}}))
            : tr("%1 down").arg(stage);
    if (const std::optional<Repetition>& repeat = entry.period->repeat) {
        const QString every =
            plan.calendar() ? tr("%1 days").arg(repeat->every.digits()) : Wording::number(repeat->every);
        return tr("%1, every %2, %3 times").arg(down, every, QString::number(repeat->times));
    }
    return isOffShift(*entry.period) ? tr("%1, outside the shifts").arg(down) : down;
}

QString FixedList::timeOf(const Instance& plan, const Entry& entry, Edge edge) {
    if (entry.kind == "archive" || (entry.kind == "now" && edge == Edge::End)) {
        return {};
    }
    if (const DowntimeData* period = entry.period) {
        const std::optional<TypedDate> date =
            edge == Edge::Start
                ? dateOf({period->from, period->fromDate}, plan.calendar(), DateKind::DowntimeStart)
                : dateOf({period->to, period->toDate}, plan.calendar(), DateKind::DowntimeEnd);
        if (date) {
            return Wording::typedDate(plan, *date, edge);
        }
    }
    return Wording::shortMoment(plan, edge == Edge::Start ? entry.from : entry.to, edge);
}

void FixedList::refresh() {
    const std::shared_ptr<const Instance> plan = document_.instance();
    if (!plan) {
        table_->showItems(0, {});
        return;
    }
    const auto entries = entries_ = std::make_shared<const std::vector<Entry>>(entriesOf(*plan));
    table_->showItems(static_cast<int>(entries->size()),
                      {{tr("What"), [=](int item) { return describe(*plan, entries->at(item)); }},
                       {tr("From"), [=](int item) { return timeOf(*plan, entries->at(item), Edge::Start); },
                        [=](int item) { return static_cast<double>(entries->at(item).from); }},
                       {tr("To"), [=](int item) { return timeOf(*plan, entries->at(item), Edge::End); },
                        [=](int item) { return static_cast<double>(entries->at(item).to); }}});
}

} // namespace cdads::ui
