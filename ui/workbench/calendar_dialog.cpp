#include "ui/workbench/calendar_dialog.h"

#include "core/io/base/calendar_text.h"
#include "core/model/input_error.h"
#include "core/model/time_unit.h"
#include "ui/workbench/date_picker.h"
#include "ui/workbench/form_dialog.h"
#include "ui/workbench/hours_fields.h"

#include <QComboBox>
#include <QDate>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace cdads::ui {
namespace {

CalendarData proposedCalendar() {
    const QDate today = QDate::currentDate();
    const QDate monday = today.addDays(8 - today.dayOfWeek());
    return {readStart(monday.toString(Qt::ISODate).toStdString() + " 08:00", {}), usualShifts()};
}

} // namespace

void CalendarDialog::ask(QWidget* parent, const std::optional<CalendarData>& calendar,
                         const std::string& timeUnit, const Apply& apply) {
    const CalendarData shown = calendar.value_or(proposedCalendar());
    FormDialog dialog(tr("Working Calendar"),
                      tr("Work pauses outside the shifts, and goes on with the next one."), parent);
    QLineEdit* start = dialog.addText(tr("The plan &starts"), "calendarStart",
                                      QString::fromStdString(momentText(shown.start)));
    DatePicker::addTo(*start, shown.start);
    auto* unit = new QComboBox;
    unit->addItems({tr("seconds"), tr("minutes"), tr("hours")});
    const std::optional<TimeUnit> known = parseTimeUnit(timeUnit);
    unit->setPlaceholderText(tr("Choose one"));
    unit->setCurrentIndex(known && known != TimeUnit::Days ? static_cast<int>(*known) : -1);
    dialog.addField(tr("&Durations are in"), unit, "calendarUnit");
    const HoursFields hours(dialog, {shown.shifts, shown.specialDays}, shown.start);
    QPlainTextEdit* holidays =
        HoursFields::addDayList(dialog, tr("&Holidays"), "holidays", writeTimeOff(shown, "\n"), shown.start);
    holidays->setPlaceholderText(
        tr("One on each line, such as\n2026-12-24 to 2026-12-31\n2026-06-02 12:00-16:00"));

    bool removes = false;
    if (calendar) {
        QObject::connect(dialog.buttons().addButton(tr("&No Calendar"), QDialogButtonBox::ResetRole),
                         &QPushButton::clicked, [&] {
                             removes = true;
                             dialog.accept();
                         });
    }
    dialog.run([&] {
        if (std::exchange(removes, false)) {
            apply(std::nullopt, timeUnit);
            return;
        }
        CalendarData data{
            dialog.read(*start, start->text(), [](const std::string& text) { return readStart(text, {}); })};
        if (unit->currentIndex() < 0) {
            unit->setFocus();
            throw InputError(tr("choose the unit that the durations are in").toStdString());
        }
        StageShifts shifts = hours.read(data.start);
        data.shifts = std::move(shifts.week);
        data.specialDays = std::move(shifts.specialDays);
        dialog.read(*holidays, holidays->toPlainText(), [&](const std::string& text) {
            readTimeOff(text, {}, data);
            return true;
        });
        const auto chosen = static_cast<TimeUnit>(unit->currentIndex());
        const std::string unitName = chosen == known ? timeUnit : std::string(symbolOf(chosen));
        apply(Calendar(data, unitName).data(), unitName);
    });
}

} // namespace cdads::ui
