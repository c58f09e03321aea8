#pragma once

#include "core/model/calendar.h"

#include <QWidget>

class QCheckBox;
class QGridLayout;
class QLineEdit;

namespace cdads::ui {

/// The shifts of a week, as rows of ticked weekdays with their hours. A weekday is ticked in at most one row,
/// and a spare row follows the others.
class WeekEditor final : public QWidget {
    Q_OBJECT

public:
    explicit WeekEditor(const WeekShifts& week);

    /// Each day as it is typed. Throws InputError, and then fieldAtFault() is the field to mend.
    WeekShifts week();
    QWidget* fieldAtFault() const { return atFault_; }

signals:
    void changed();
    void grown();

protected:
    void focusInEvent(QFocusEvent* event) override;

private:
    struct Row {
        std::array<QCheckBox*, std::tuple_size_v<WeekShifts>> days{};
        QLineEdit* hours = nullptr;
    };

    void addRow();
    void followTick(std::size_t row, std::size_t weekday);
    void readRow(const Row& row, WeekShifts& week) const;

    QGridLayout* grid_;
    std::vector<Row> rows_;
    QWidget* atFault_ = nullptr;
};

} // namespace cdads::ui
