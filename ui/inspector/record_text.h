#pragma once

#include "core/model/instance.h"

#include <QCoreApplication>

namespace cdads::ui {

/// What the shop floor has reported about a task, as plain text.
class RecordText {
    Q_DECLARE_TR_FUNCTIONS(RecordText)

public:
    /// "done", "running" or "interrupted". Empty for a task that has not started.
    static QString status(const Instance& instance, TaskRef task);
    /// In sentences. Empty for a task without a record.
    static QString history(const Instance& instance, const ScheduledTask& task);

private:
    static QString interruptions(const Instance& instance, const ScheduledTask& task);
    static QString aboutDone(const Instance& instance, const ScheduledTask& task, const WorkRecord& record);
    static QString aboutRunning(const Instance& instance, const ScheduledTask& task,
                                const WorkRecord& record);
};

} // namespace cdads::ui
