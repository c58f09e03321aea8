#pragma once

#include "core/model/instance.h"
#include "core/model/plan_dates.h"

#include <QCoreApplication>

class QComboBox;
class QLineEdit;

namespace cdads::ui {

class FormDialog;

/// Fields for a plan's times and machines in a FormDialog. Both must outlive it.
class PlanFields {
    Q_DECLARE_TR_FUNCTIONS(PlanFields)

public:
    PlanFields(FormDialog& dialog, const Instance& plan) : dialog_(dialog), plan_(plan) {}

    /// With a calendar, it gets a picker.
    QLineEdit* addTime(const QString& label, const QString& name, const PlanTime& time, DateKind kind) const;
    void showTime(QLineEdit& field, const PlanTime& time, DateKind kind) const;
    /// A time of day alone means the day that the field has shown. Throws InputError.
    PlanTime readTime(QLineEdit& field, DateKind kind) const;
    /// Rounded up, since no task starts between two ticks.
    Time readTicks(QLineEdit& field) const;
    PlanTime timeAt(Time ticks) const { return {plan_.scale().toDecimal(ticks)}; }

    /// Each run of `size` neighbours, after a first item with the text `otherwise`.
    void listProcessors(QComboBox& box, const QString& otherwise, StageId stage, int size) const;
    QComboBox* addStages(const QString& label, const QString& name, StageId chosen) const;

private:
    FormDialog& dialog_;
    const Instance& plan_;
};

} // namespace cdads::ui
