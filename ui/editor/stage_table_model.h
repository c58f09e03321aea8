#pragma once

#include "ui/editor/plan_table_model.h"

namespace cdads::ui {

/// A row for each stage: its name and its number of processors.
class StageTableModel final : public PlanTableModel {
    Q_OBJECT

public:
    using PlanTableModel::PlanTableModel;

private:
    const Kind& kind() const override;
    int itemCountOf(const InstanceData& data) const override { return static_cast<int>(data.stages.size()); }
    int columnCountOf(const InstanceData& /*data*/) const override { return 2; }
    QString columnTitle(int column) const override;
    QString columnHelp(int column) const override;
    QString editName(int column) const override;
    QVariant cell(int row, int column, int role) const override;
    QVariant rowDecoration(int row) const override;
    void writeCell(InstanceData& data, int row, int column, const std::string& text,
                   Notes& notes) const override;
};

} // namespace cdads::ui
