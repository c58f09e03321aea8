#pragma once

#include "core/analysis/overview.h"
#include "core/analysis/task_report.h"
#include "ui/document/solution.h"
#include "ui/style/colours.h"

#include <QCoreApplication>

namespace cdads::ui {

/// What there is to say about a task, a job or a whole schedule, as HTML with all of the user's text escaped.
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
    static QString aboutSlack(const Instance& instance, const TaskReport& report);
    /// Rows of a table.
    static QString route(const Instance& instance, const JobFigures& job, const Colours& colours);
    static QString orderFacts(const Solution& solution, const ScheduledTask& task, const Colours& colours);
    static QString facts(const Solution& solution, const ScheduledTask& task, const Colours& colours);
    static QString ruleFacts(const Solution& solution, const ScheduledTask& task, const Colours& colours);
    /// Its duration on each processor, if they differ.
    static QString alternatives(const Instance& instance, const ScheduledTask& task, const Colours& colours);
    static QString timeSpent(const Instance& instance, const JobFigures& job, const Colours& colours);
    static QString whyItIsReady(const Solution& solution, const ScheduledTask& task);
    static QString whyItStarts(const Solution& solution, const ScheduledTask& task, const TaskReport& report);
};

} // namespace cdads::ui
