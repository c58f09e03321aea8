#include "ui/workbench/constraint_dialogs.h"

#include "core/edit/constraint_edits.h"
#include "core/io/base/cells.h"
#include "core/io/base/dates.h"
#include "core/model/input_error.h"
#include "ui/document/workbench.h"
#include "ui/style/wording.h"
#include "ui/workbench/calendar_dialog.h"
#include "ui/workbench/form_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>

namespace cdads::ui {
namespace {

/// Its least value stands for no processor in particular.
QSpinBox* makeProcessorField(const QString& otherwise, int last, int value) {
    auto* field = new QSpinBox;
    field->setRange(0, last);
    field->setSpecialValueText(otherwise);
    field->setValue(value);
    return field;
}

} // namespace

const Instance& ConstraintDialogs::plan() const {
    return *workbench_.document().instance();
}

QLineEdit* ConstraintDialogs::addTime(FormDialog& dialog, const QString& label, const QString& name,
                                      Time time, Edge edge) const {
    return dialog.addText(
        label, name,
        QString::fromStdString(
            writePlanTime(plan().scale().toDecimal(time), plan().calendar(), edge, Wording::decimalMark())));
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
    QSpinBox* first = makeProcessorField(shown != nullptr ? tr("As it is") : tr("Any"),
                                         plan().processors(task.stage) - size + 1, 0);
    dialog.addField(tr("First &processor"), first, "moveProcessor");
    dialog.run([&] {
        const Decimal time = readTime(dialog, *start, Edge::Start);
        const TimeScale scale(std::max(time.decimals(), plan().scale().decimals()));
        const ScheduledTask destination{
            task.job, task.stage, scale.toTicks(time), 0,
            first->value() > 0 ? std::vector{ProcessorRange{first->value() - 1, size}} : origin.processors};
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
        return dialog.addText(
            label, name, QString::fromStdString(writePlanDate(time, calendar, kind, Wording::decimalMark())));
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

    QSpinBox* processor =
        makeProcessorField(tr("The whole stage"), plan().processors(at), old.processor.value_or(-1) + 1);
    dialog.addField(tr("&Processor"), processor, "downtimeProcessor");
    QObject::connect(stage, &QComboBox::currentIndexChanged,
                     [&](int index) { processor->setMaximum(plan().processors(index)); });
    dialog.run([&] {
        const PlanTime start = readDate(*from, DateKind::DowntimeStart);
        DowntimeData wanted = downtimeBetween(start, readDate(*to, DateKind::DowntimeEnd), calendar);
        wanted.processor = processor->value() > 0 ? std::optional(processor->value() - 1) : std::nullopt;
        workbench_.edit(replaces ? tr("Change Downtime") : tr("Add Downtime"), [&](InstanceData& data) {
            if (replaces) {
                removeDowntime(data.stages[at], old);
            }
            data.stages[stage->currentIndex()].downtime.push_back(wanted);
        });
    });
}

void ConstraintDialogs::addRushJob(std::optional<JobId> like) {
    FormDialog dialog(tr("Add Rush Job"),
                      tr("It goes as early as the pins, downtime and the past allow, and is pinned there. "
                         "The others give way."),
                      &window_);
    QLineEdit* name = dialog.addText(tr("&Name"), "rushName", tr("Rush"));
    std::vector<QLineEdit*> cells;
    for (StageId stage = 0; stage < plan().stageCount(); ++stage) {
        const TaskData task =
            like && *like < plan().jobCount() ? plan().data().jobs[*like].tasks[stage] : TaskData();
        cells.push_back(dialog.addText(Wording::stage(plan(), stage).left(30).replace('&', "&&"),
                                       QString("rushTask%1").arg(stage + 1),
                                       QString::fromStdString(writeTaskCell(task, Wording::decimalMark())),
                                       tr("Skipped; or such as 7, or 7 x2")));
    }
    dialog.run([&] {
        JobData job{.name = name->text().trimmed().toStdString()};
        Notes rounding;
        for (QLineEdit* cell : cells) {
            const int processors = plan().processors(static_cast<StageId>(job.tasks.size()));
            job.tasks.push_back(dialog.read(*cell, cell->text(), [&](const std::string& text) {
                return readTaskCell(text, processors, Wording::decimalMark(), rounding);
            }));
        }
        if (std::ranges::all_of(job.tasks, &Decimal::isZero, &TaskData::duration)) {
            throw InputError(tr("give it a duration at one stage at least").toStdString());
        }
        workbench_.edit(tr("Add Rush Job"), [&](InstanceData& data) { cdads::addRushJob(data, job); });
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
