#include "ui/workbench/constraint_dialogs.h"

#include "core/edit/constraint_edits.h"
#include "ui/document/workbench.h"
#include "ui/style/wording.h"
#include "ui/workbench/calendar_dialog.h"
#include "ui/workbench/form_dialog.h"
#include "ui/workbench/plan_fields.h"

#include <QComboBox>
#include <QLineEdit>

namespace cdads::ui {

const Instance& ConstraintDialogs::plan() const {
    return *workbench_.document().instance();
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
    const PlanFields fields(dialog, plan());
    QLineEdit* start =
        fields.addTime(tr("&Start"), "moveStart", fields.timeAt(origin.start), DateKind::WorkStart);
    auto* first = new QComboBox;
    fields.listProcessors(*first, shown != nullptr ? tr("As it is") : tr("Any"), task.stage, size);
    dialog.addField(size == 1 ? tr("&Machine") : tr("&Machines"), first, "moveProcessor");
    dialog.run([&] {
        const Decimal time = fields.readTime(*start, DateKind::WorkStart).work;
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
    const PlanFields fields(dialog, plan());
    QLineEdit* time =
        fields.addTime(tr("&Before"), "pinBefore", fields.timeAt(proposed), DateKind::WorkStart);
    dialog.run([&] { workbench_.pinBefore(fields.readTicks(*time)); });
}

void ConstraintDialogs::setNow(Time proposed) {
    FormDialog dialog(tr("Set Now"),
                      tr("Nothing more is planned before this time. You can correct single tasks afterwards, "
                         "with Record Progress."),
                      &window_);
    const PlanFields fields(dialog, plan());
    QLineEdit* time = fields.addTime(tr("&Now"), "now", fields.timeAt(proposed), DateKind::WorkStart);
    auto* unreported = new QComboBox;
    unreported->addItems({tr("Went as planned"), tr("Was not done, unless it is recorded")});
    dialog.addField(tr("&Work until then"), unreported, "unreportedWork");
    dialog.run([&] {
        workbench_.setNow(fields.readTime(*time, DateKind::WorkStart).work, unreported->currentIndex() == 0
                                                                                ? UnreportedWork::AsPlanned
                                                                                : UnreportedWork::NotDone);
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
