#pragma once

#include "core/edit/stage_habits.h"
#include "ui/editor/stage_rule_model.h"

namespace cdads::ui {

/// A row for each of a stage's families and a column for each processor: whether it can do their tasks.
class FamilyMachineModel final : public StageRuleModel {
    Q_OBJECT

public:
    using StageRuleModel::StageRuleModel;

private:
    int itemCountOf(const InstanceData& /*data*/) const override {
        return static_cast<int>(families_.size());
    }
    int columnCountOf(const InstanceData& /*data*/) const override { return 1 + stageData().processors; }
    QString columnTitle(int column) const override;
    QString columnHelp(int column) const override;
    QString editName(int column) const override;
    QVariant cell(int row, int column, int role) const override;
    bool isWritable(int row, int column) const override;
    void writeCell(InstanceData& data, int row, int column, const std::string& text,
                   Notes& notes) const override;
    void derive() override;

    std::vector<FamilyTasks> families_;
};

} // namespace cdads::ui
