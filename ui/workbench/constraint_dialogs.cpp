#include "ui/workbench/constraint_dialogs.h"

#include "core/edit/constraint_edits.h"
#include "core/io/base/dates.h"
#include "ui/document/workbench.h"
#include "ui/style/wording.h"
#include "ui/workbench/calendar_dialog.h"
#include "ui/workbench/date_picker.h"
#include "ui/workbench/form_dialog.h"

#include <QComboBox>
#include <QLineEdit>

namespace cdads::ui {
namespace {

/// Each run of `size` neighbours, after a first item that stands for no processor in particular.
void listProcessors(QComboBox& box, const QString& otherwise, const Instance& plan, StageId stage, int size) {
    box.clear();
    box.addItem(otherwise);
    const auto nameOf = [&](int processor) {
        return Wording::name(plan.processorName(stage, processor)).left(40);
    };
    for (int first = 0; first + size <= plan.processors(stage); ++first) {
        box.addItem(size == 1 ? nameOf(first) : nameOf(first) + " – " + nameOf(first + size - 1));
    }
}

} // namespace

const Instance& ConstraintDialogs::plan() const {
    return *workbench_.document().instance();
}

QLineEdit* ConstraintDialogs::addTime(FormDialog& dialog, const QString& label, const QString& name,
                                      Time time, Edge edge) const {
    return addDateText(
        dialog, label, name,
        writePlanTime(plan().scale().toDecimal(time), plan().calendar(), edge, Wording::decimalMark()));
}

QLineEdit* ConstraintDialogs::addDateText(FormDialog& dialog, const QString& label, const QString& name,
                                          const std::string& text) const {
    QLineEdit* field = dialog.addText(label, name, QString::fromStdString(text));
    if (const std::optional<Moment> now = plan().momentAt(plan().now(), Edge::Start)) {
        DatePicker::addTo(*field, *now);
    }
    return field;
}

Decimal ConstraintDialogs::readTime(FormDialog& dialog, QLineEdit& field, Edge edge) const {
    return dialog.read(field, field.text(), [&](const std::string& text) {
        return readPlanTime(text, plan().calendar(), edge, Wording::decimalMark());
    });
}

/// Rounded up: no task starts between two ticks.
Time ConstraintDialogs::readTicks(FormDialog& dialog, QLineEdit& field) const {
    const Decimal time = readTime(dialog, field, Edge::Start);
    const int finer = time.decimals() - plan().scale().decimals();
    return finer > 0 ? divideRoundingUp(time.digits(), powerOfTen(finer)) : plan().scale().toTicks(time);
}

void ConstraintDialogs::moveTask(TaskRef task) {
    workbench_.holdStill();
    const Solution* shown = workbench_.solution();
    const Pin* pin = plan().pin(task.job, task.stage);
    const ScheduledTask origin = shown != nullptr ? *shown->schedule().find(task.job, task.stage)
                                                  : ScheduledTask{task.job, task.stage, pin->start};
    const int size = plan().task(task.job, task.stage).size;
    FormDialog dialog(tr("Move Task"),
                      tr("%1 at %2 is pinned where you put it, and the tasks in its way give way.")
                          .arg(Wording::job(plan(), task.job), Wording::stage(plan(), task.stage)),
                      &window_);
    QLineEdit* start = addTime(dialog, tr("&Start"), "moveStart", origin.start, Edge::Start);
    auto* first = new QComboBox;
    listProcessors(*first, shown != nullptr ? tr("As it is") : tr("Any"), plan(), task.stage, size);
    dialog.addField(size == 1 ? tr("&Processor") : tr("&Processors"), first, "moveProcessor");
    dialog.run([&] {
        const Decimal time = readTime(dialog, *start, Edge::Start);
        const TimeScale scale(std::max(time.decimals(), plan().scale().decimals()));
        const ScheduledTask destination{task.job, task.stage, scale.toTicks(time), 0,
                                        first->currentIndex() > 0
                                            ? std::vector{ProcessorRange{first->currentIndex() - 1, size}}
                                            : origin.processors};
        if (workbench_.solution() != nullptr) {
            workbench_.move(destination, scale);
        } else {
            workbench_.edit(tr("Move Task"), [&](InstanceData& data) { pinTask(data, scale, destination); });
        }
    });
}

void ConstraintDialogs::pinBefore(Time proposed) {
    FormDialog dialog(tr("Pin Earlier Tasks"),
                      tr("Every task that starts before this time stays where it is."), &window_);
    QLineEdit* time = addTime(dialog, tr("&Before"), "pinBefore", proposed, Edge::Start);
    dialog.run([&] { workbench_.pinBefore(readTicks(dialog, *time)); });
}

void ConstraintDialogs::setNow(Time proposed) {
    FormDialog dialog(
        tr("Set Now"),
        tr("What starts before this time is the past and stays fixed. Nothing else is put before it."),
        &window_);
    QLineEdit* time = addTime(dialog, tr("&Now"), "now", proposed, Edge::Start);
    dialog.run([&] { workbench_.setNow(readTicks(dialog, *time)); });
}

void ConstraintDialogs::editDowntime(const Downtime& period, bool replaces) {
    const TimeScale scale = plan().scale();
    const bool isWholeStage = period.processors.count == plan().processors(period.stage);
    const DowntimeData proposed{isWholeStage ? std::nullopt : std::optional(period.processors.end() - 1),
                                scale.toDecimal(period.from), scale.toDecimal(period.to)};
    editDowntime(period.stage, replaces ? *findDowntime(plan().data(), scale, period) : proposed, replaces);
}

void ConstraintDialogs::editDowntime(StageId at, const DowntimeData& period, bool replaces) {
    const DowntimeData old = period;
    const std::optional<Calendar> calendar = plan().calendar();
    FormDialog dialog(tr("Downtime"), tr("No task runs on the processor in this time."), &window_);
    const auto addDate = [&](const QString& label, const QString& name, const PlanTime& time, DateKind kind) {
        return addDateText(dialog, label, name, writePlanDate(time, calendar, kind, Wording::decimalMark()));
    };
    const auto readDate = [&](QLineEdit& field, DateKind kind) {
        return dialog.read(field, field.text(), [&](const std::string& text) {
            return readPlanDate(text, calendar, kind, Wording::decimalMark());
        });
    };
    QLineEdit* from = addDate(tr("&From"), "downtimeFrom", {old.from, old.fromDate}, DateKind::DowntimeStart);
    QLineEdit* to = addDate(tr("&To"), "downtimeTo", {old.to, old.toDate}, DateKind::DowntimeEnd);
    auto* stage = new QComboBox;
    for (StageId each = 0; each < plan().stageCount(); ++each) {
        stage->addItem(Wording::stage(plan(), each).left(60));
    }
    stage->setCurrentIndex(at);
    dialog.addField(tr("&Stage"), stage, "downtimeStage");

    auto* processor = new QComboBox;
    const auto listStage = [&](StageId shown) {
        listProcessors(*processor, tr("The whole stage"), plan(), shown, 1);
    };
    listStage(at);
    processor->setCurrentIndex(old.processor.value_or(-1) + 1);
    dialog.addField(tr("&Processor"), processor, "downtimeProcessor");
    QObject::connect(stage, &QComboBox::currentIndexChanged, processor, [&](int index) {
        const int chosen = processor->currentIndex();
        listStage(index);
        processor->setCurrentIndex(std::min(chosen, processor->count() - 1));
    });
    dialog.run([&] {
        const PlanTime start = readDate(*from, DateKind::DowntimeStart);
        DowntimeData wanted = downtimeBetween(start, readDate(*to, DateKind::DowntimeEnd), calendar);
        wanted.processor =
            processor->currentIndex() > 0 ? std::optional(processor->currentIndex() - 1) : std::nullopt;
        workbench_.edit(replaces ? tr("Change Downtime") : tr("Add Downtime"), [&](InstanceData& data) {
            if (replaces) {
                removeDowntime(data.stages[at], old);
            }
            data.stages[stage->currentIndex()].downtime.push_back(wanted);
        });
    });
}

void ConstraintDialogs::editCalendar() {
    const InstanceData before = plan().data();
    CalendarDialog::ask(&window_, before.calendar, before.timeUnit,
                        [this](const std::optional<CalendarData>& calendar, const std::string& unit) {
                            workbench_.edit(tr("Change Calendar"),
                                            [&](InstanceData& data) { setCalendar(data, calendar, unit); });
                        });
}

void ConstraintDialogs::keepSchedule() {
    FormDialog dialog(tr("Keep Schedule"),
                      tr("It is saved with the plan as it is now, to compare with later or to go back to."),
                      &window_);
    QLineEdit* name = dialog.addText(tr("&Name"), "keptName",
                                     tr("Version %1").arg(workbench_.document().schedules().kept.size() + 1));
    dialog.run([&] { workbench_.keep(name->text().simplified()); });
}

} // namespace cdads::ui
