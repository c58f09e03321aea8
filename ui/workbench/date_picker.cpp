#include "ui/workbench/date_picker.h"

#include "core/io/base/dates.h"
#include "core/model/input_error.h"
#include "ui/style/icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QCalendarWidget>
#include <QFrame>
#include <QLineEdit>
#include <QScreen>
#include <QTextCharFormat>

namespace cdads::ui {
namespace {

struct DayAndTime {
    int day = 0;
    std::optional<int> secondOfDay{};
};

DayAndTime dayAndTimeIn(const std::string& text, Moment near) {
    try {
        if (const std::optional<WrittenDate> date = parseDate(text)) {
            const Moment moment =
                date->moment(date->evidentOrder().value_or(DateOrder::DayFirst), Edge::Start, near);
            return {dayOf(moment - date->secondOfDay.value_or(0)), date->secondOfDay};
        }
    } catch (const InputError&) {
        // A half-typed date is no reason to withhold the picker.
    }
    return {dayOf(near)};
}

} // namespace

void DatePicker::addTo(QLineEdit& field, Moment near, const std::function<void()>& picked) {
    QAction* open = field.addAction(icon("calendar"), QLineEdit::TrailingPosition);
    open->setText(tr("Pick a Date"));
    open->setToolTip(tr("Pick a date (F4)"));
    open->setShortcut(Qt::Key_F4);
    open->setShortcutContext(Qt::WidgetShortcut);
    QObject::connect(open, &QAction::triggered, &field, [&field, near, picked] {
        const DayAndTime typed = dayAndTimeIn(field.text().trimmed().toStdString(), near);
        popUp(field, typed.day, [&field, typed, picked](int day) {
            // Unlike setText(), this can be undone in the field.
            field.selectAll();
            field.insert(QString::fromStdString(
                typed.secondOfDay ? momentText(Moment{day} * secondsPerDay + *typed.secondOfDay)
                                  : dayText(day)));
            field.setFocus();
            if (picked) {
                picked();
            }
        });
    });
}

void DatePicker::popUp(QWidget& anchor, int day, const std::function<void(int day)>& pick) {
    const QDate dayZero(1970, 1, 1);
    auto* popup = new QFrame(&anchor, Qt::Popup);
    popup->setAttribute(Qt::WA_DeleteOnClose);
    popup->setFrameShape(QFrame::StyledPanel);
    auto* month = new QCalendarWidget;
    month->setAccessibleName(tr("Pick a date"));
    month->setSelectedDate(dayZero.addDays(day));
    // Qt's red for the weekend would read as a fault, and is faint on a dark ground.
    month->setWeekdayTextFormat(Qt::Saturday, {});
    month->setWeekdayTextFormat(Qt::Sunday, {});
    auto* layout = new QVBoxLayout(popup);
    layout->setContentsMargins({});
    layout->addWidget(month);
    const auto choose = [popup, dayZero, pick](QDate date) {
        // Some styles send both signals for one click.
        if (popup->isVisible()) {
            popup->close();
            pick(static_cast<int>(dayZero.daysTo(date)));
        }
    };
    QObject::connect(month, &QCalendarWidget::clicked, popup, choose);
    QObject::connect(month, &QCalendarWidget::activated, popup, choose);

    const QRect screen = anchor.screen()->availableGeometry();
    QRect place(anchor.mapToGlobal(anchor.rect().bottomLeft()), popup->sizeHint());
    place.moveRight(std::min(place.right(), screen.right()));
    if (place.bottom() > screen.bottom()) {
        place.moveBottom(place.top() - anchor.height());
    }
    popup->setGeometry(place);
    popup->show();
    month->setFocus();
}

} // namespace cdads::ui
