#include "ui/editor/task_family_model.h"

#include "core/edit/stage_edits.h"
#include "core/edit/stage_habits.h"
#include "core/io/base/numbers.h"
#include "core/model/families.h"
#include "core/model/job_fields.h"

namespace cdads::ui {
namespace {

constexpr const char* withoutFamily = "-";

} // namespace

QString TaskFamilyModel::columnTitle(int column) const {
    const QString field = QString::fromStdString(stageData().familyField).simplified();
    return QStringList{tr("Job"), field.isEmpty() ? tr("Family") : field, tr("Only at this stage")}.at(
        column);
}

QString TaskFamilyModel::columnHelp(int column) const {
    return QStringList{
        tr("The job's name"), tr("Such as a colour or a material. Other stages may go by it too."),
        tr("Type another family that the job has only at this stage, or - if it has none here")}
        .at(column);
}

QString TaskFamilyModel::editName(int /*column*/) const {
    return tr("Change Family");
}

QVariant TaskFamilyModel::cell(int row, int column, int role) const {
    if (column == Name) {
        return jobCell(row, role);
    }
    const std::optional<std::string>& own = taskOf(row).family;
    if (column == Own) {
        return textCell(own && own->empty() ? withoutFamily : QString::fromStdString(own.value_or("")), role);
    }
    return textCell(
        QString::fromStdString(std::string(inheritedFamily(plan().data().jobs[row], stageData()))), role,
        own.has_value());
}

bool TaskFamilyModel::isWritable(int row, int column) const {
    return column == Inherited || (column == Own && !taskOf(row).duration.isZero());
}

void TaskFamilyModel::writeCell(InstanceData& data, int row, int column, const std::string& text,
                                Notes& /*notes*/) const {
    JobData& job = data.jobs[row];
    const std::string typed(trimmed(text));
    if (column == Own) {
        job.tasks[stage()].family =
            typed.empty() ? std::nullopt : std::optional(typed == withoutFamily ? std::string() : typed);
    } else if (fieldNames_.empty()) {
        job.family = typed;
    } else {
        setField(job, fieldNames_,
                 std::ranges::find(fieldNames_, stageData().familyField) - fieldNames_.begin(), typed);
    }
}

void TaskFamilyModel::writeCells(InstanceData& data, const TypedCells& cells, Notes& notes) const {
    StageRuleModel::writeCells(data, cells, notes);
    addNote(notes, followStageHabits(data, plan().data()));
}

void TaskFamilyModel::derive() {
    fieldNames_ = stageData().familyField.empty() ? std::vector<std::string>()
                                                  : familyFieldsFor(plan().data(), stage());
}

} // namespace cdads::ui
