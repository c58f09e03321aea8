#pragma once

#include "core/model/calendar.h"

#include <QCoreApplication>

#include <functional>

class QLineEdit;
class QWidget;

namespace cdads::ui {

/// A month to pick a day from, for fields that also take typed dates.
class DatePicker {
    Q_DECLARE_TR_FUNCTIONS(DatePicker)

public:
    /// A button in the field, also on F4. A pick replaces the field's day and keeps its time of day. `near`
    /// is where it opens for a field without a date.
    static void addTo(QLineEdit& field, Moment near, const std::function<void()>& picked = {});

    /// Opens under `anchor` on that day, and calls `pick` unless it is dismissed.
    static void popUp(QWidget& anchor, int day, const std::function<void(int day)>& pick);
};

} // namespace cdads::ui
