#include "ui/inspector/record_text.h"

#include "core/analysis/figures.h"
#include "core/model/recorded_work.h"
#include "ui/style/wording.h"

namespace cdads::ui {

QString RecordText::status(const Instance& instance, TaskRef task) {
    switch (progressOf(instance, task)) {
    case TaskProgress::Done:
        return tr("done");
    case TaskProgress::Running:
        return tr("running");
    case TaskProgress::Interrupted:
        return tr("interrupted");
    case TaskProgress::NotStarted:
        break;
    }
    return {};
}

QString RecordText::history(const Instance& instance, const ScheduledTask& task) {
    const WorkRecord* record = lastRecordOf(instance.data().jobs[task.job], task.stage);
    if (record == nullptr) {
        return {};
    }
    const TaskProgress progress = progressOf(instance, {task.job, task.stage});
    QString state = tr("This is the rest of an interrupted task.");
    if (progress == TaskProgress::Done) {
        state = aboutDone(instance, task, *record);
    } else if (progress == TaskProgress::Running) {
        state = aboutRunning(instance, task, *record);
    }
    return state + interruptions(instance, task);
}

QString RecordText::interruptions(const Instance& instance, const ScheduledTask& task) {
    QString text;
    for (const ScheduledTask& piece : instance.interruptedWork()) {
        if (piece.job == task.job && piece.stage == task.stage) {
            text += ' ' + tr("An earlier part ran on %1 from %2.")
                              .arg(Wording::processors(instance, piece.stage, piece.processors),
                                   Wording::period(instance, piece.start, piece.end));
        }
    }
    return text;
}

QString RecordText::aboutDone(const Instance& instance, const ScheduledTask& task, const WorkRecord& record) {
    if (record.state != WorkState::Done) {
        return record.reported ? tr("It is taken as done. Its start was reported, but not its end.")
                               : tr("It is taken as done as planned. Nobody has reported it.");
    }
    const Time overrun =
        workIn(instance, task) - workLeftOn(instance, {task.job, task.stage}, task.processors);
    if (overrun == 0) {
        return tr("It is done, as reported.");
    }
    return (overrun > 0 ? tr("It is done, as reported. It took %1 longer than planned.")
                        : tr("It is done, as reported. It took %1 less than planned."))
        .arg(Wording::duration(instance, std::abs(overrun)));
}

QString RecordText::aboutRunning(const Instance& instance, const ScheduledTask& task,
                                 const WorkRecord& record) {
    const QString since = (record.reported ? tr("It has been running since %1, as reported.")
                                           : tr("It is taken as running since %1, as planned."))
                              .arg(Wording::moment(instance, task.start, Edge::Start));
    const Time left = workAcrossPauses(instance, task.stage, task.processors,
                                       {std::max(task.start, instance.now()), task.end});
    return left > 0 ? tr("%1 It needs another %2.").arg(since, Wording::duration(instance, left))
                    : tr("%1 It should be done by now.").arg(since);
}

} // namespace cdads::ui
