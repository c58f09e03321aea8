#include "ui/workbench/calendar_dialog.h"

#include "core/io/base/calendar_text.h"
#include "core/model/input_error.h"
#include "core/model/time_unit.h"
#include "ui/style/label.h"
#include "ui/workbench/form_dialog.h"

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

QPlainTextEdit* addLines(FormDialog& dialog, const QString& label, const QString& name,
                         const std::string& text, const QString& placeholder) {
    auto* lines = new QPlainTextEdit(QString::fromStdString(text));
    lines->setPlaceholderText(placeholder);
    lines->setTabChangesFocus(true);
    lines->setFixedHeight(3 * dialog.fontMetrics().lineSpacing() + 12);
    dialog.addField(label, lines, name);
    return lines;
}

/// The days are read together, since a night shift hands over to the next morning. Throws InputError.
std::string weekText(const std::vector<QLineEdit*>& days) {
    WeekShifts week;
    std::ranges::transform(days, week.begin(),
                           [](const QLineEdit* day) { return readDayHours(day->text().toStdString()); });
    return writeWeekShifts(week) + ';';
}

} // namespace

void CalendarDialog::ask(QWidget* parent, const std::optional<CalendarData>& calendar,
                         const std::string& timeUnit, const Apply& apply) {
    const CalendarData shown = calendar.value_or(proposedCalendar());
    FormDialog dialog(tr("Working Calendar"),
                      tr("Work pauses outside the shifts, and goes on with the next one."), parent);
    QLineEdit* start = dialog.addText(tr("The plan &starts"), "calendarStart",
                                      QString::fromStdString(momentText(shown.start)));
    auto* unit = new QComboBox;
    unit->addItems({tr("seconds"), tr("minutes"), tr("hours")});
    const std::optional<TimeUnit> known = parseTimeUnit(timeUnit);
    unit->setPlaceholderText(tr("Choose one"));
    unit->setCurrentIndex(known && known != TimeUnit::Days ? static_cast<int>(*known) : -1);
    dialog.addField(tr("&Durations are in"), unit, "calendarUnit");
    std::vector<QLineEdit*> days;
    for (const std::vector<Shift>& shifts : shown.shifts) {
        const auto weekday = static_cast<int>(days.size()) + 1;
        days.push_back(dialog.addText(QLocale().dayName(weekday), QString("shifts%1").arg(weekday),
                                      QString::fromStdString(writeDayShifts(shifts)),
                                      tr("No work; or such as 8-12, 13-17")));
    }
    QPlainTextEdit* holidays =
        addLines(dialog, tr("&Holidays"), "holidays", writeTimeOff(shown, "\n"),
                 tr("One on each line, such as\n2026-12-24 to 2026-12-31\n2026-06-02 12:00-16:00"));
    QPlainTextEdit* special =
        addLines(dialog, tr("&Extra days"), "specialDays", writeSpecialDays(shown.specialDays, "\n"),
                 tr("One on each line, such as\n2026-06-06 8:00-12:00"));
    auto* understood = new Label({}, &Colours::mutedText);
    dialog.addField(tr("Read as"), understood, "shiftsUnderstood");
    const auto showHours = [&] {
        try {
            CalendarData data;
            readWorkingHours(weekText(days), {}, data);
            understood->setText(QString::fromStdString(writeWeekShifts(data.shifts)));
        } catch (const InputError&) {
            understood->clear();
        }
    };
    std::ranges::for_each(days,
                          [&](QLineEdit* day) { QObject::connect(day, &QLineEdit::textChanged, showHours); });
    showHours();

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
        std::ranges::for_each(days, [&](QLineEdit* day) { dialog.read(*day, day->text(), readDayHours); });
        dialog.read(*special, special->toPlainText(), [&](const std::string& text) {
            readWorkingHours(weekText(days) + text, {}, data);
            return true;
        });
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
