#pragma once

#include "core/analysis/overview.h"
#include "core/analysis/task_report.h"
#include "ui/document/solution.h"
#include "ui/style/colours.h"

#include <QCoreApplication>

namespace cdads::ui {

/// What there is to say about a task, a job or a whole schedule, as HTML with all of the user's text escaped.
/// A link to a task has the address "JOB/STAGE", both counted from 0. One to a constraint has
/// "pin", "downtime", "release" or "now" in the place of the job, and then its index.
class TaskText {
    Q_DECLARE_TR_FUNCTIONS(TaskText)

public:
    static QString toolTip(const Solution& solution, const ScheduledTask& task);

    static QString aboutTask(const Solution& solution, const ScheduledTask& task, const Colours& colours);
    static QString aboutJob(const Solution& solution, JobId job, const Colours& colours);
    static QString aboutSchedule(const Solution& solution, const Colours& colours);

private:
    static QString title(const Instance& instance, const ScheduledTask& task);
    static QString fields(const Instance& instance, JobId job, const Colours& colours);
    /// Rows of a table.
    static QString facts(const Solution& solution, const ScheduledTask& task, const Colours& colours);
    static QString ruleFacts(const Solution& solution, const ScheduledTask& task, const Colours& colours);
    /// Its duration on each processor, if they differ.
    static QString alternatives(const Instance& instance, const ScheduledTask& task, const Colours& colours);
    static QString timeSpent(const Instance& instance, const JobFigures& job, const Colours& colours);
    static QString whyItIsReady(const Solution& solution, const ScheduledTask& task);
    static QString whyItStarts(const Solution& solution, const ScheduledTask& task, const TaskReport& report);
};

} // namespace cdads::ui
