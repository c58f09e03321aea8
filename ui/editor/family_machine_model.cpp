#include "ui/editor/family_machine_model.h"

#include "core/edit/task_edits.h"
#include "core/io/base/numbers.h"
#include "core/model/input_error.h"

namespace cdads::ui {

void FamilyMachineModel::derive() {
    families_ = tasksByFamily(plan().data(), stage());
    std::ranges::stable_sort(families_, familyOrder(), &FamilyTasks::family);
}

QString FamilyMachineModel::columnTitle(int column) const {
    return column == 0 ? tr("Family") : machineName(column - 1);
}

QString FamilyMachineModel::columnHelp(int column) const {
    return column == 0 ? tr("The families of the jobs at this stage")
                       : tr("%1\nTick the families that it can do.").arg(columnTitle(column));
}

QString FamilyMachineModel::editName(int /*column*/) const {
    return tr("Change Machines of Family");
}

QVariant FamilyMachineModel::cell(int row, int column, int role) const {
    const FamilyTasks& tasks = families_[row];
    if (column == 0) {
        return tasks.family.empty() ? textCell(tr("No family"), role, true)
                                    : textCell(QString::fromStdString(tasks.family).simplified(), role);
    }
    const auto all = std::ssize(tasks.jobs);
    const auto able = all - tasks.barredOn(column - 1);
    if (able > 0 && able < all) {
        return role == Qt::CheckStateRole ? Qt::PartiallyChecked
                                          : textCell(tr("%L1 of %L2").arg(able).arg(all), role, true);
    }
    if (role == Qt::CheckStateRole) {
        return able > 0 ? Qt::Checked : Qt::Unchecked;
    }
    return textCell(
        role == Qt::EditRole && able > 0 ? QString::fromStdString(std::string(tickText)) : QString(), role);
}

bool FamilyMachineModel::isWritable(int /*row*/, int column) const {
    return column > 0;
}

void FamilyMachineModel::writeCell(InstanceData& data, int row, int column, const std::string& text,
                                   Notes& /*notes*/) const {
    const std::string_view typed = trimmed(text);
    if (!typed.empty() && !equalsIgnoringCase(typed, tickText)) {
        throw InputError("found " + inQuotes(typed) +
                         ", expected x if the machine can do the family, or nothing");
    }
    for (const JobId job : families_[row].jobs) {
        setCanDo(data, {job, stage()}, column - 1, !typed.empty());
    }
}

} // namespace cdads::ui
