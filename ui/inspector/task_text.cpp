#include "ui/inspector/task_text.h"

#include "core/analysis/figures.h"
#include "ui/style/wording.h"

#include <QGuiApplication>

namespace cdads::ui {
namespace {

QString heading(const QString& text) {
    return "<p style='font-size:large; font-weight:600; margin:0 0 6px 0'>" + text.toHtmlEscaped() + "</p>";
}

QString section(const QString& title, const QString& html) {
    return "<p style='margin:10px 0 0 0'><b>" + title.toHtmlEscaped() + "</b><br>" + html + "</p>";
}

QString row(const QString& nameHtml, const QString& value, const Colours& colours) {
    return "<tr><td style='padding-right:10px; color:" + colours.mutedText.name() + "'>" + nameHtml +
           "</td><td>" + value.toHtmlEscaped() + "</td></tr>";
}

QString table(const QString& rows) {
    return "<table cellspacing='0' cellpadding='1'>" + rows + "</table>";
}

/// The first so many, with long values cut short.
QString fieldRows(const JobData& job, std::size_t most, const Colours& colours) {
    const auto shortened = [](const std::string& text, qsizetype longest) {
        const QString whole = QString::fromStdString(text).simplified();
        return whole.size() > longest ? whole.left(longest - 1) + u'…' : whole;
    };
    QString rows;
    for (const JobField& field : std::span(job.fields).first(std::min(job.fields.size(), most))) {
        rows += row(shortened(field.name, 24).toHtmlEscaped(), shortened(field.value, 80), colours);
    }
    return rows;
}

QString link(const ScheduledTask& task, const QString& text) {
    return QString("<a href='%1/%2'>").arg(task.job).arg(task.stage) + text.toHtmlEscaped() + "</a>";
}

QString fixedLink(const QString& kind, std::ptrdiff_t index, const QString& text) {
    return QString("<a href='%1/%2'>").arg(kind).arg(index) + text.toHtmlEscaped() + "</a>";
}

} // namespace

QString TaskText::toolTip(const Solution& solution, const ScheduledTask& task) {
    constexpr std::size_t mostFields = 8;
    const Colours colours(QGuiApplication::palette());
    return "<div style='white-space:nowrap'><b>" + title(*solution.instance, task).toHtmlEscaped() + "</b>" +
           table(facts(solution, task, colours) +
                 fieldRows(solution.instance->data().jobs[task.job], mostFields, colours)) +
           "</div>";
}

QString TaskText::aboutTask(const Solution& solution, const ScheduledTask& task, const Colours& colours) {
    const Instance& instance = *solution.instance;
    const TaskReport report = reportOn(instance, solution.schedule(), task);
    const QString slack =
        (instance.hasFixedTimes() ? tr("It could end %1 later without making the schedule longer, missing a "
                                       "pin or meeting downtime.")
                                  : tr("It could end %1 later without making the schedule longer."))
            .arg(Wording::timeWithUnit(instance, report.slack));
    return heading(title(instance, task)) + table(facts(solution, task, colours)) +
           section(tr("Why it starts then"), whyItStarts(solution, task, report)) +
           (report.critical()
                ? section(tr("Critical"), tr("Any delay here makes the whole schedule longer."))
                : section(tr("Not critical"), report.isHemmedIn
                                                  ? tr("It has no slack, though: a pin or downtime holds it.")
                                                  : slack.toHtmlEscaped())) +
           fields(instance, task.job, colours);
}

QString TaskText::aboutJob(const Solution& solution, JobId job, const Colours& colours) {
    const Instance& instance = *solution.instance;
    QString route;
    Time end = 0;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        if (const ScheduledTask* task = solution.schedule().find(job, stage)) {
            route += row(link(*task, Wording::stage(instance, stage)),
                         tr("%1 to %2")
                             .arg(Wording::shortMoment(instance, task->start, Edge::Start),
                                  Wording::shortMoment(instance, task->end, Edge::End)),
                         colours);
            end = task->end;
        }
    }
    if (route.isEmpty()) {
        return heading(Wording::job(instance, job)) +
               tr("It has no durations yet, so it takes no part in the schedule.");
    }
    QString figures =
        row(tr("Done at"), Wording::moment(instance, end, Edge::End), colours) +
        row(tr("Works"), Wording::timeWithUnit(instance, instance.length(job)), colours) +
        row(tr("Waits"), Wording::timeWithUnit(instance, end - instance.release(job) - instance.length(job)),
            colours);
    if (instance.release(job) > instance.now()) {
        figures +=
            row(tr("Released at"),
                instance.releaseDate(job) ? Wording::releaseDate(instance, job)
                                          : Wording::moment(instance, instance.release(job), Edge::Start),
                colours);
    }
    if (const std::optional<Time> due = instance.due(job)) {
        figures += row(tr("Due at"),
                       instance.dueDate(job) ? Wording::dueDate(instance, job)
                                             : Wording::timeWithUnit(instance, *due),
                       colours);
        figures +=
            end > *due ? row(tr("Late by"), Wording::timeWithUnit(instance, end - *due), colours) : QString();
    }
    return heading(Wording::job(instance, job)) + table(figures) + "<p style='margin:10px 0 0 0'><b>" +
           tr("Its tasks") + "</b></p>" + table(route) + fields(instance, job, colours);
}

QString TaskText::aboutSchedule(const Solution& solution, const Colours& colours) {
    const Instance& instance = *solution.instance;
    const QString name = QString::fromStdString(instance.data().name);
    QString html = heading(name.isEmpty() ? tr("This plan") : name) + Wording::shape(instance.data());
    if (instance.taskCount() == 0) {
        return html;
    }
    const LowerBound& bound = solution.result.bound;
    html += section(tr("Bottleneck"), Wording::bottleneck(instance, solution.result).toHtmlEscaped());
    html += section(tr("Why not under %1?").arg(Wording::timeWithUnit(instance, bound.value)),
                    Wording::boundReason(instance, bound).toHtmlEscaped());
    if (const std::optional<Time> tardiness = totalTardiness(instance, solution.schedule())) {
        const QString lateness =
            (solution.result.objective == Objective::Tardiness
                 ? tr("Jobs are %1 late in total.")
                 : tr("Jobs are %1 late in total. Tick Due Dates First to search for less."))
                .arg(Wording::timeWithUnit(instance, *tardiness));
        html += section(tr("Due dates"), *tardiness == 0 ? tr("No job is late.") : lateness.toHtmlEscaped());
    }
    return html + "<p style='margin:10px 0 0 0; color:" + colours.mutedText.name() + "'>" +
           tr("Click a task to see why it starts when it does, or drag it elsewhere.") + "</p>";
}

QString TaskText::title(const Instance& instance, const ScheduledTask& task) {
    return tr("%1 at %2").arg(Wording::job(instance, task.job), Wording::stage(instance, task.stage));
}

QString TaskText::facts(const Solution& solution, const ScheduledTask& task, const Colours& colours) {
    const auto time = [&](Time ticks) { return Wording::timeWithUnit(*solution.instance, ticks); };
    const Time wait = task.start - std::max(solution.instance->release(task.job),
                                            readyTime(solution.schedule(), task.job, task.stage));
    return row(tr("Start"), Wording::moment(*solution.instance, task.start, Edge::Start), colours) +
           row(tr("End"), Wording::moment(*solution.instance, task.end, Edge::End), colours) +
           row(tr("Duration"), time(task.end - task.start), colours) +
           row(tr("Processors"), Wording::processors(task.processors), colours) +
           row(tr("Wait"), time(wait), colours);
}

QString TaskText::fields(const Instance& instance, JobId job, const Colours& colours) {
    const QString rows = fieldRows(instance.data().jobs[job], SIZE_MAX, colours);
    return rows.isEmpty()
               ? rows
               : "<p style='margin:10px 0 0 0'><b>" + tr("The job's fields") + "</b></p>" + table(rows);
}

QString TaskText::whyItStarts(const Solution& solution, const ScheduledTask& task, const TaskReport& report) {
    const Instance& instance = *solution.instance;
    if (const Pin* pin = instance.pin(task.job, task.stage)) {
        if (pin->start < instance.now()) {
            return tr("It began before %1, and the past stays fixed.").arg(fixedLink("now", 0, tr("now")));
        }
        return (pin->processors.empty() ? tr("It is %1 to this time.")
                                        : tr("It is %1 to this time and these processors."))
            .arg(fixedLink("pin", pin - instance.pins().data(), tr("pinned")));
    }
    if (task.start == report.ready) {
        const ScheduledTask* previous = previousTask(solution.schedule(), task.job, task.stage);
        if (task.start == 0) {
            return tr("It starts at once.");
        }
        if (previous == nullptr || previous->end < task.start) {
            return task.start == instance.now() ? tr("It starts %1.").arg(fixedLink("now", 0, tr("now")))
                                                : tr("It starts as soon as the job is %1.")
                                                      .arg(fixedLink("release", task.job, tr("released")));
        }
        return tr("It starts as soon as the job leaves %1.")
            .arg(link(*previous, Wording::stage(instance, previous->stage)));
    }
    QStringList reasons;
    for (const ScheduledTask* other : report.waitedFor) {
        reasons << tr("It waited for %1 to free %2.")
                       .arg(link(*other, Wording::job(instance, other->job)),
                            Wording::processors(sharedProcessors(task, *other)));
    }
    if (report.downtime != nullptr) {
        reasons << tr("It waited for the end of %1.")
                       .arg(fixedLink("downtime", report.downtime - instance.downtime().data(),
                                      tr("the downtime")));
    }
    return reasons.isEmpty() ? tr("Nothing holds it back: it stayed where it was when others moved. Solve "
                                  "closes such gaps.")
                             : reasons.join(' ');
}

} // namespace cdads::ui
