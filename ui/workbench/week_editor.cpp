#include "ui/workbench/week_editor.h"

#include "core/io/base/calendar_text.h"
#include "core/model/input_error.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace cdads::ui {
namespace {

constexpr int weekdayCount = std::tuple_size_v<WeekShifts>;

} // namespace

WeekEditor::WeekEditor(const WeekShifts& week) : grid_(new QGridLayout(this)) {
    grid_->setContentsMargins({});
    grid_->setSpacing(4);
    grid_->setColumnStretch(weekdayCount, 1);
    for (int weekday = 0; weekday < weekdayCount; ++weekday) {
        grid_->addWidget(new QLabel(QLocale().dayName(weekday + 1, QLocale::ShortFormat)), 0, weekday,
                         Qt::AlignHCenter);
        grid_->setColumnMinimumWidth(weekday, 4 * fontMetrics().averageCharWidth());
    }
    addRow();
    for (std::size_t weekday = 0; weekday < week.size(); ++weekday) {
        const QString hours = QString::fromStdString(writeDayShifts(week.at(weekday)));
        if (!hours.isEmpty()) {
            const auto same = std::find_if(rows_.begin(), rows_.end() - 1,
                                           [&](const Row& row) { return row.hours->text() == hours; });
            same->hours->setText(hours);
            same->hours->setCursorPosition(0);
            same->days.at(weekday)->setChecked(true);
        }
    }
}

// As a focus proxy, the first hours would make Tab pass over the ticks before them.
void WeekEditor::focusInEvent(QFocusEvent* /*event*/) {
    rows_.front().hours->setFocus(Qt::TabFocusReason);
    rows_.front().hours->selectAll();
}

void WeekEditor::addRow() {
    const std::size_t index = rows_.size();
    const int line = static_cast<int>(index) + 1;
    QWidget* before = rows_.empty() ? nullptr : rows_.back().hours;
    const auto place = [&](QWidget* field, int column, Qt::Alignment alignment) {
        grid_->addWidget(field, line, column, alignment);
        field->show();
        if (before != nullptr) {
            setTabOrder(before, field);
        }
        before = field;
    };
    Row& row = rows_.emplace_back();
    for (int weekday = 0; weekday < weekdayCount; ++weekday) {
        auto* day = row.days.at(weekday) = new QCheckBox;
        day->setObjectName(QString("shiftDay%1of%2").arg(weekday + 1).arg(line));
        day->setAccessibleName(tr("%1 in row %2").arg(QLocale().dayName(weekday + 1)).arg(line));
        place(day, weekday, Qt::AlignHCenter);
        connect(day, &QCheckBox::toggled, this, [this, index, weekday] { followTick(index, weekday); });
    }
    row.hours = new QLineEdit;
    row.hours->setObjectName(QString("shiftHours%1").arg(line));
    row.hours->setAccessibleName(tr("Hours in row %1").arg(line));
    row.hours->setPlaceholderText(index == 0 ? tr("Such as 8-12, 13-17") : tr("For days with other hours"));
    row.hours->setMinimumWidth(26 * fontMetrics().horizontalAdvance('0'));
    place(row.hours, weekdayCount, {});
    connect(row.hours, &QLineEdit::textChanged, this, &WeekEditor::changed);
}

void WeekEditor::followTick(std::size_t row, std::size_t weekday) {
    if (rows_[row].days.at(weekday)->isChecked()) {
        for (std::size_t other = 0; other < rows_.size(); ++other) {
            rows_[other].days.at(weekday)->setChecked(other == row);
        }
        if (row + 1 == rows_.size() && rows_.size() < weekdayCount) {
            addRow();
            emit grown();
        }
    }
    emit changed();
}

WeekShifts WeekEditor::week() {
    WeekShifts all;
    for (const Row& row : rows_) {
        atFault_ = row.hours;
        readRow(row, all);
    }
    return all;
}

void WeekEditor::readRow(const Row& row, WeekShifts& week) const {
    const std::string hours = row.hours->text().trimmed().toStdString();
    for (int weekday = 0; weekday < weekdayCount; ++weekday) {
        if (!row.days.at(weekday)->isChecked()) {
            continue;
        }
        try {
            if (hours.empty()) {
                throw InputError(tr("give its hours, or untick it").toStdString());
            }
            week.at(weekday) = readDayHours(hours);
        } catch (const InputError& error) {
            throw error.at(0, QLocale().dayName(weekday + 1).toStdString());
        }
    }
    // Hours that were there before may have lost their days on purpose.
    if (row.hours->isModified() && !hours.empty() && std::ranges::none_of(row.days, &QCheckBox::isChecked)) {
        throw InputError(
            tr("tick the days for the hours %1").arg(QString::fromStdString(inQuotes(hours))).toStdString());
    }
}

} // namespace cdads::ui
