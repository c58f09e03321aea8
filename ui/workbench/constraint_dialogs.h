#pragma once

#include "core/model/instance.h"

#include <QCoreApplication>

class QLineEdit;
class QWidget;

namespace cdads::ui {

class FormDialog;
class Workbench;

/// The edits of the chart in typed form: exact, and within reach of the keyboard.
class ConstraintDialogs {
    Q_DECLARE_TR_FUNCTIONS(ConstraintDialogs)

public:
    ConstraintDialogs(Workbench& workbench, QWidget& window) : workbench_(workbench), window_(window) {}

    /// It must be in the schedule on show, or else be pinned.
    void moveTask(TaskRef task);
    void pinBefore(Time proposed);
    void setNow(Time proposed);
    /// With `replaces`, the period is one of the plan's, and is changed.
    void editDowntime(const Downtime& period, bool replaces);
    /// The same for a period as the data has it, which may lie outside all shifts.
    void editDowntime(StageId at, const DowntimeData& period, bool replaces);
    void editCalendar();
    void keepSchedule();

private:
    const Instance& plan() const;
    QLineEdit* addTime(FormDialog& dialog, const QString& label, const QString& name, Time time,
                       Edge edge) const;
    /// With a calendar, it gets a picker.
    QLineEdit* addDateText(FormDialog& dialog, const QString& label, const QString& name,
                           const std::string& text) const;
    Decimal readTime(FormDialog& dialog, QLineEdit& field, Edge edge) const;
    Time readTicks(FormDialog& dialog, QLineEdit& field) const;

    Workbench& workbench_;
    QWidget& window_;
};

} // namespace cdads::ui
