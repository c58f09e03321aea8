#pragma once

#include "ui/editor/stage_rule_model.h"

namespace cdads::ui {

/// A row for each job: its wait after a stage.
class WaitTableModel final : public StageRuleModel {
    Q_OBJECT

public:
    using StageRuleModel::StageRuleModel;

private:
    int columnCountOf(const InstanceData& /*data*/) const override { return 2; }
    QString columnTitle(int column) const override;
    QString columnHelp(int column) const override;
    QString editName(int column) const override;
    QVariant cell(int row, int column, int role) const override;
    bool isWritable(int row, int column) const override;
    void writeCell(InstanceData& data, int row, int column, const std::string& text,
                   Notes& notes) const override;
};

} // namespace cdads::ui
