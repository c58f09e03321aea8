#pragma once

#include "ui/editor/stage_rule_model.h"

namespace cdads::ui {

/// A row for each of a stage's processors: its name, its speed, and how many of the tasks it can do.
class MachineTableModel final : public StageRuleModel {
    Q_OBJECT

public:
    explicit MachineTableModel(PlanDocument& document, QObject* parent = nullptr);

private:
    enum Column { Name, Speed, CanDo, OwnTimes, Count };

    const Kind& kind() const override { return machines_; }
    int itemCountOf(const InstanceData& data) const override;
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

    Kind machines_;
    int tasks_ = 0;
    /// By processor: how many of the tasks it cannot do, and how many have another time than its speed gives.
    std::vector<int> barred_;
    std::vector<int> ownTimes_;
};

} // namespace cdads::ui
