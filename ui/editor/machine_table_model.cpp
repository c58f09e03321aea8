#include "ui/editor/machine_table_model.h"

#include "core/edit/processor_edits.h"
#include "core/edit/task_edits.h"
#include "core/io/base/numbers.h"
#include "core/model/validation.h"

#include <QLocale>

namespace cdads::ui {

MachineTableModel::MachineTableModel(PlanDocument& document, QObject* parent)
    : StageRuleModel(document, parent), machines_{tr("New machine…"),
                                                  tr("Add Machine"),
                                                  tr("Remove Machines"),
                                                  tr("Move Machine"),
                                                  tr("A stage needs at least one machine."),
                                                  [this](InstanceData& data, int row) {
                                                      insertProcessor(data, stage(), row);
                                                  },
                                                  [this](InstanceData& data, int row, Notes& notes) {
                                                      addNote(notes, removeProcessor(data, stage(), row));
                                                  },
                                                  [this](InstanceData& data, int one, int other) {
                                                      swapProcessors(data, stage(), one, other);
                                                  }} {}

int MachineTableModel::itemCountOf(const InstanceData& data) const {
    // A plan in the middle of an edit may have more than plan().
    return &data == &instance().data() ? stageData().processors : data.stages[stage()].processors;
}

QString MachineTableModel::columnTitle(int column) const {
    return QStringList{tr("Machine"), tr("Speed"), tr("Can do"), tr("Own times")}.at(column);
}

QString MachineTableModel::columnHelp(int column) const {
    return QStringList{
        tr("The name of the machine or worker"),
        tr("At 100 % a task takes its duration from the Jobs tab.\nAt 50 % it takes twice as long."),
        tr("How many of the stage's jobs it can do. Tick them under Can Do."),
        tr("How many jobs have another time on it than its speed gives.\nThose change in proportion with the "
           "speed.")}
        .at(column);
}

QString MachineTableModel::editName(int column) const {
    return column == Name ? tr("Rename Machine") : tr("Change Speed");
}

QVariant MachineTableModel::cell(int row, int column, int role) const {
    if (column == Name) {
        return textCell(machineName(row), role);
    }
    if (column == Speed) {
        const QString percent = QString::number(speedOf(stageData(), row));
        return textCell(role == Qt::EditRole ? percent : tr("%1 %").arg(percent), role);
    }
    if (column == OwnTimes) {
        return textCell(ownTimes_[row] == 0 ? QString() : QLocale().toString(ownTimes_[row]), role, true);
    }
    return textCell(barred_[row] == 0 ? tr("All jobs")
                                      : tr("%L1 of %L2").arg(tasks_ - barred_[row]).arg(tasks_),
                    role, true);
}

bool MachineTableModel::isWritable(int /*row*/, int column) const {
    return column == Name || column == Speed;
}

void MachineTableModel::writeCell(InstanceData& data, int row, int column, const std::string& text,
                                  Notes& /*notes*/) const {
    std::string_view typed = trimmed(text);
    if (column == Name) {
        renameProcessor(data.stages[stage()], row, std::string(typed));
    } else if (column == Speed) {
        typed = trimmed(typed.substr(0, typed.size() - (typed.ends_with('%') ? 1 : 0)));
        setProcessorSpeed(data, stage(), row,
                          typed.empty() ? usualSpeed : validSpeed(readWholeNumber(typed)));
    }
}

void MachineTableModel::writeCells(InstanceData& data, const TypedCells& cells, Notes& notes) const {
    // Pasted names may be the present ones in another order.
    std::vector<std::string>& names = data.stages[stage()].processorNames;
    for (const TypedCell& typed : cells) {
        if (typed.column == Name && typed.row < std::ssize(names)) {
            names[typed.row].clear();
        }
    }
    StageRuleModel::writeCells(data, cells, notes);
}

void MachineTableModel::derive() {
    tasks_ = 0;
    barred_.assign(stageData().processors, 0);
    ownTimes_ = barred_;
    for (JobId job = 0; job < plan().jobCount(); ++job) {
        const TaskData& task = taskOf(job);
        if (task.duration.isZero()) {
            continue;
        }
        ++tasks_;
        for (std::size_t row = 0; row < std::max(task.durationOn.size(), stageData().processorSpeeds.size());
             ++row) {
            const auto processor = static_cast<int>(row);
            const std::optional<Decimal> time = timeOn(task, processor);
            barred_[row] += time ? 0 : 1;
            ownTimes_[row] +=
                time && *time != timeAtSpeed(task.duration, speedOf(stageData(), processor)) ? 1 : 0;
        }
    }
}

} // namespace cdads::ui
