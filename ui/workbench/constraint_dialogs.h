#pragma once

#include "core/model/instance.h"

#include <QCoreApplication>

class QWidget;

namespace cdads::ui {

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
    void editCalendar();
    void keepSchedule();

private:
    const Instance& plan() const;

    Workbench& workbench_;
    QWidget& window_;
};

} // namespace cdads::ui
