#pragma once

#include "ui/editor/stage_rule_model.h"

namespace cdads::ui {

/// A row for each job and a column for each of a stage's processors: whether it can do the task, and in what
/// time.
class MachineTimeModel final : public StageRuleModel {
    Q_OBJECT

public:
    using StageRuleModel::StageRuleModel;

private:
    enum Column { Name, Duration, FirstMachine };

    int columnCountOf(const InstanceData& /*data*/) const override {
        return FirstMachine + stageData().processors;
    }
    QString columnTitle(int column) const override;
    QString columnHelp(int column) const override;
    QString editName(int column) const override;
    QVariant cell(int row, int column, int role) const override;
    bool isWritable(int row, int column) const override;
    void writeCell(InstanceData& data, int row, int column, const std::string& text,
                   Notes& notes) const override;
};

} // namespace cdads::ui
