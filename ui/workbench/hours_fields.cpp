#include "ui/workbench/hours_fields.h"

#include "core/io/base/calendar_text.h"
#include "core/model/input_error.h"
#include "ui/style/icons.h"
#include "ui/style/label.h"
#include "ui/workbench/date_picker.h"
#include "ui/workbench/form_dialog.h"
#include "ui/workbench/week_editor.h"

#include <QAction>
#include <QBoxLayout>
#include <QPlainTextEdit>
#include <QToolButton>

namespace cdads::ui {
namespace {

/// The days are read together, since a night shift hands over to the next morning. Throws InputError.
StageShifts shiftsAsMeant(const WeekShifts& typed, const std::string& specialDays, Moment start) {
    return readStageShifts(writeWeekShifts(typed) + ';' + specialDays, {}, CalendarData{start});
}

} // namespace

HoursFields::HoursFields(FormDialog& dialog, const StageShifts& shown, Moment near)
    : dialog_(dialog), week_(new WeekEditor(shown.week)) {
    dialog.addField(tr("Shi&fts"), week_, "weekShifts");
    auto* understood = new Label({}, &Colours::mutedText);
    understood->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    dialog.addField(tr("Read as"), understood, "shiftsUnderstood");
    const auto showHours = [week = week_, understood] {
        try {
            understood->setText(QString::fromStdString(writeStageShifts(shiftsAsMeant(week->week(), {}, 0))));
        } catch (const InputError&) {
            understood->clear();
        }
    };
    showHours();
    QObject::connect(week_, &WeekEditor::changed, understood, showHours);
    QObject::connect(week_, &WeekEditor::grown, &dialog, &FormDialog::fitFields, Qt::QueuedConnection);
    special_ =
        addDayList(dialog, tr("&Extra days"), "specialDays", writeSpecialDays(shown.specialDays, "\n"), near);
    special_->setPlaceholderText(tr("Dates with hours of their own, such as\n2026-06-06 8:00-12:00"));
}

StageShifts HoursFields::read(Moment start) const {
    WeekShifts typed;
    try {
        typed = week_->week();
    } catch (const InputError&) {
        week_->fieldAtFault()->setFocus(Qt::TabFocusReason);
        throw;
    }
    return dialog_.read(*special_, special_->toPlainText(),
                        [&](const std::string& text) { return shiftsAsMeant(typed, text, start); });
}

QPlainTextEdit* HoursFields::addDayList(FormDialog& dialog, const QString& label, const QString& name,
                                        const std::string& text, Moment near) {
    auto* lines = new QPlainTextEdit(QString::fromStdString(text));
    lines->setObjectName(name);
    lines->setTabChangesFocus(true);
    lines->setFixedHeight(3 * dialog.fontMetrics().lineSpacing() + 12);
    auto* pick = new QAction(icon("calendar"), tr("Add a date (F4)"), lines);
    pick->setShortcut(Qt::Key_F4);
    pick->setShortcutContext(Qt::WidgetShortcut);
    lines->addAction(pick);
    auto* button = new QToolButton;
    button->setObjectName(name + "Picker");
    button->setDefaultAction(pick);
    button->setFocusPolicy(Qt::NoFocus);
    // It opens where the last pick was, since days off come in runs.
    QObject::connect(pick, &QAction::triggered, lines,
                     [lines, button, last = std::make_shared<int>(dayOf(near))] {
                         DatePicker::popUp(*button, *last, [lines, last](int day) {
                             *last = day;
                             lines->appendPlainText(QString::fromStdString(dayText(day)));
                             lines->moveCursor(QTextCursor::End);
                             lines->setFocus();
                         });
                     });

    auto* field = new QWidget;
    auto* layout = new QHBoxLayout(field);
    layout->setContentsMargins({});
    layout->addWidget(lines);
    layout->addWidget(button, 0, Qt::AlignTop);
    field->setFocusProxy(lines);
    dialog.addField(label, field, name + "Field");
    return lines;
}

} // namespace cdads::ui
