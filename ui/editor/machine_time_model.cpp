#include "ui/editor/machine_time_model.h"

#include "core/edit/task_edits.h"
#include "core/io/base/numbers.h"
#include "ui/style/wording.h"

namespace cdads::ui {

QString MachineTimeModel::columnTitle(int column) const {
    return column < FirstMachine ? QStringList{tr("Job"), tr("Duration")}.at(column)
                                 : machineName(column - FirstMachine);
}

QString MachineTimeModel::columnHelp(int column) const {
    if (column < FirstMachine) {
        return column == Name ? tr("The job's name") : tr("From the Jobs tab: the time at a speed of 100 %");
    }
    return tr("%1, at a speed of %2 %\nType a time, or empty the cell if it cannot do the job.")
        .arg(columnTitle(column), QString::number(speedOf(stageData(), column - FirstMachine)));
}

QString MachineTimeModel::editName(int /*column*/) const {
    return tr("Change Time on Machine");
}

QVariant MachineTimeModel::cell(int row, int column, int role) const {
    const TaskData& task = taskOf(row);
    if (column == Name) {
        return jobCell(row, role);
    }
    if (column == Duration || task.duration.isZero()) {
        return textCell(QString::fromStdString(writeTaskCell(task, Wording::decimalMark())), role, true);
    }
    const std::optional<Decimal> time = timeOn(task, column - FirstMachine);
    if (role == Qt::CheckStateRole) {
        return time ? Qt::Checked : Qt::Unchecked;
    }
    return textCell(time ? timeText(*time) : QString(), role);
}

bool MachineTimeModel::isWritable(int row, int column) const {
    return column >= FirstMachine && !taskOf(row).duration.isZero();
}

void MachineTimeModel::writeCell(InstanceData& data, int row, int column, const std::string& text,
                                 Notes& notes) const {
    if (equalsIgnoringCase(trimmed(text), tickText)) {
        setCanDo(data, {row, stage()}, column - FirstMachine, true);
    } else {
        setTimeOn(data, {row, stage()}, column - FirstMachine, readTime(text, notes));
    }
}

} // namespace cdads::ui
