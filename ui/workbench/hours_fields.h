#pragma once

#include "core/model/instance_data.h"

#include <QCoreApplication>

class QPlainTextEdit;

namespace cdads::ui {

class FormDialog;
class WeekEditor;

/// A dialog's fields for the weekly shifts and for dates with hours of their own, of the calendar or of a
/// stage.
class HoursFields {
    Q_DECLARE_TR_FUNCTIONS(HoursFields)

public:
    HoursFields(FormDialog& dialog, const StageShifts& shown, Moment near);

    /// Dates without a year are taken near `start`. Throws InputError, and leads the dialog to the field.
    StageShifts read(Moment start) const;

    /// A field with a date on each line, and a picker that adds one.
    static QPlainTextEdit* addDayList(FormDialog& dialog, const QString& label, const QString& name,
                                      const std::string& text, Moment near);

private:
    FormDialog& dialog_;
    WeekEditor* week_;
    QPlainTextEdit* special_ = nullptr;
};

} // namespace cdads::ui
