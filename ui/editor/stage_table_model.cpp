#include "ui/editor/stage_table_model.h"

#include "core/edit/processor_edits.h"
#include "core/io/base/numbers.h"
#include "core/model/validation.h"
#include "ui/document/plan_edits.h"
#include "ui/style/icons.h"
#include "ui/style/wording.h"

namespace cdads::ui {

const PlanTableModel::Kind& StageTableModel::kind() const {
    static const Kind stages{tr("New stage…"),
                             tr("Add Stage"),
                             tr("Remove Stages"),
                             tr("Move Stage"),
                             tr("A plan needs at least one stage."),
                             insertStage,
                             [](InstanceData& data, StageId stage, Notes&) { removeStage(data, stage); },
                             swapStages};
    return stages;
}

QString StageTableModel::columnTitle(int column) const {
    return column == 0 ? tr("Stage") : tr("Machines");
}

QString StageTableModel::columnHelp(int column) const {
    return column == 0 ? tr("Jobs pass the stages from top to bottom")
                       : tr("How many machines or workers the stage has");
}

QString StageTableModel::editName(int column) const {
    return column == 0 ? tr("Rename Stage") : tr("Change Number of Machines");
}

QVariant StageTableModel::cell(int row, int column, int role) const {
    if (role != Qt::DisplayRole && role != Qt::EditRole) {
        return {};
    }
    return column == 0 ? Wording::stage(instance(), row) : QString::number(instance().processors(row));
}

QVariant StageTableModel::rowDecoration(int row) const {
    return instance().rules(row).hasAny() ? icon("advanced") : QVariant();
}

void StageTableModel::writeCell(InstanceData& data, int row, int column, const std::string& text,
                                Notes& notes) const {
    if (column == 0) {
        data.stages[row].name = trimmed(text);
    } else {
        addNote(notes, setProcessorCount(data, row, validProcessorCount(readWholeNumber(trimmed(text)))));
    }
}

} // namespace cdads::ui
