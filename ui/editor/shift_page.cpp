#include "ui/editor/shift_page.h"

#include "core/edit/stage_edits.h"
#include "core/io/base/calendar_text.h"
#include "ui/common/actions.h"
#include "ui/document/plan_document.h"
#include "ui/editor/paragraph.h"
#include "ui/style/wording.h"
#include "ui/workbench/form_dialog.h"
#include "ui/workbench/hours_fields.h"

#include <QBoxLayout>
#include <QPushButton>

namespace cdads::ui {
namespace {

QString asShiftLines(const std::string& shifts) {
    constexpr int mostLines = 8;
    const QStringList lines = QString::fromStdString(shifts).split("; ");
    return lines.mid(0, mostLines).join('\n') + (lines.size() > mostLines ? " …" : "");
}

} // namespace

ShiftPage::ShiftPage(PlanDocument& document, const Actions& actions)
    : RulePage(document, actions), plans_(document), own_(new Paragraph({}, &Colours::text)),
      calendar_(new Paragraph({}, &Colours::text)), change_(new QPushButton(tr("Set Its Shifts…"))),
      drop_(new QPushButton(tr("Use the Calendar's Shifts"))) {
    own_->setObjectName("stageShifts");
    change_->setObjectName("setStageShifts");
    drop_->setObjectName("dropStageShifts");
    auto* openCalendar = new QPushButton(tr("Calendar…"));
    openCalendar->setObjectName("openCalendar");
    const auto addPartWithButtons = [this](Paragraph* text, const QList<QPushButton*>& buttons) {
        text->setContentsMargins(0, 8, 0, 2);
        addRow()->addWidget(text);
        QHBoxLayout* row = addRow();
        std::ranges::for_each(buttons, [row](QPushButton* button) { row->addWidget(button); });
        row->addStretch();
    };
    addPartWithButtons(own_, {change_, drop_});
    addPartWithButtons(calendar_, {openCalendar});
    addSpace();
    addHint(tr("Outside its shifts, the stage's tasks and changeovers pause and keep their machines."));

    connect(change_, &QPushButton::clicked, this, &ShiftPage::askForShifts);
    connect(openCalendar, &QPushButton::clicked, actions.calendar, &QAction::trigger);
    connect(drop_, &QPushButton::clicked, this, [this] {
        edit(tr("Remove Stage Shifts"),
             [this](InstanceData& edited, Notes&) { setStageShifts(edited, stage(), std::nullopt); });
    });
}

void ShiftPage::showRules() {
    const std::optional<CalendarData>& calendar = plan().data().calendar;
    const std::optional<StageShifts>& shifts = stageData().shifts;
    const QString name = Wording::stage(plan(), stage());
    own_->setText(
        shifts ? tr("%1 works only in these shifts:\n%2").arg(name, asShiftLines(writeStageShifts(*shifts)))
               : tr("%1 has no shifts of its own.").arg(name));
    calendar_->setText(calendar
                           ? tr("The calendar's shifts:\n%1").arg(asShiftLines(writeWorkingHours(*calendar)))
                           : tr("The plan has no calendar yet. Set it up first, since a stage's shifts lie "
                                "within the calendar's."));
    change_->setEnabled(calendar.has_value());
    drop_->setVisible(shifts.has_value());
}

void ShiftPage::askForShifts() {
    const CalendarData calendar = *plan().data().calendar;
    FormDialog dialog(
        tr("Shifts of One Stage"),
        tr("%1 works only in these shifts. They must lie within the calendar's: %2.")
            .arg(Wording::stage(plan(), stage()), QString::fromStdString(writeWeekShifts(calendar.shifts))),
        this);
    const HoursFields hours(dialog, stageData().shifts.value_or(StageShifts{calendar.shifts}),
                            calendar.start);
    dialog.run([&] {
        plans_.edit(tr("Change Stage Shifts"), [&](InstanceData& edited) {
            setStageShifts(edited, stage(), hours.read(calendar.start));
        });
    });
}

} // namespace cdads::ui
