#pragma once

#include "ui/editor/stage_rule_model.h"

namespace cdads::ui {

/// A row for each job: the family that a stage takes from it, and the one that its task there has instead.
class TaskFamilyModel final : public StageRuleModel {
    Q_OBJECT

public:
    using StageRuleModel::StageRuleModel;

private:
    enum Column { Name, Inherited, Own, Count };

    int columnCountOf(const InstanceData& /*data*/) const override { return Count; }
    QString columnTitle(int column) const override;
    QString columnHelp(int column) const override;
    QString editName(int column) const override;
    QVariant cell(int row, int column, int role) const override;
    bool isWritable(int row, int column) const override;
    void writeCell(InstanceData& data, int row, int column, const std::string& text,
                   Notes& notes) const override;
    void writeCells(InstanceData& data, const TypedCells& cells, Notes& notes) const override;
    void derive() override;

    /// Those of all jobs, and the stage's family field among them. Empty if it has none.
    std::vector<std::string> fieldNames_;
};

} // namespace cdads::ui
