#include "ui/editor/wait_table_model.h"

#include "core/edit/task_edits.h"
#include "ui/style/wording.h"

namespace cdads::ui {

QString WaitTableModel::columnTitle(int column) const {
    return column == 0 ? tr("Job") : tr("Wait afterwards");
}

QString WaitTableModel::columnHelp(int column) const {
    return column == 0 ? tr("The job's name") : tr("The least time until the job's next task");
}

QString WaitTableModel::editName(int /*column*/) const {
    return tr("Change Wait");
}

QVariant WaitTableModel::cell(int row, int column, int role) const {
    if (column == 0) {
        return jobCell(row, role);
    }
    const TaskData& task = taskOf(row);
    const bool hasWait = !task.duration.isZero() && !task.waitAfter.isZero();
    const bool isInVain = hasWait && endsAt(plan().data().jobs[row], stage());
    if (role == Qt::ToolTipRole && isInVain) {
        return Wording::plainToolTip(tr("The job ends at this stage, so the wait has no effect"));
    }
    return textCell(hasWait ? timeText(task.waitAfter) : QString(), role, isInVain);
}

bool WaitTableModel::isWritable(int row, int column) const {
    return column > 0 && !taskOf(row).duration.isZero();
}

void WaitTableModel::writeCell(InstanceData& data, int row, int /*column*/, const std::string& text,
                               Notes& notes) const {
    data.jobs[row].tasks[stage()].waitAfter = readTime(text, notes).value_or(Decimal());
}

} // namespace cdads::ui
