#pragma once

#include "ui/editor/plan_table_model.h"
#include "ui/style/colouring.h"

namespace cdads::ui {

/// A row for each job: its name, then a cell such as "7 x2" for each stage, and its family where those are in
/// use.
class JobTableModel : public PlanTableModel {
    Q_OBJECT

public:
    using PlanTableModel::PlanTableModel;

    void setColouring(std::shared_ptr<const Colouring> colouring);

protected:
    const Kind& kind() const override;
    int itemCountOf(const InstanceData& data) const override { return static_cast<int>(data.jobs.size()); }
    int columnCountOf(const InstanceData& data) const override {
        return static_cast<int>(data.stages.size()) + (hasFamilies_ ? 2 : 1);
    }
    QString columnTitle(int column) const override;
    QString columnHelp(int column) const override;
    QString editName(int column) const override;
    QVariant cell(int row, int column, int role) const override;
    QVariant rowDecoration(int row) const override;
    void writeCell(InstanceData& data, int row, int column, const std::string& text,
                   Notes& notes) const override;
    void writeCells(InstanceData& data, const TypedCells& cells, Notes& notes) const override;
    void study(const std::shared_ptr<const Instance>& plan) override;

private:
    bool isFamily(int column) const { return column > instance().stageCount(); }
    QVariant taskCell(TaskRef task, int role) const;

    bool hasFamilies_ = false;
    std::shared_ptr<const Colouring> colouring_ = std::make_shared<const Colouring>();
};

} // namespace cdads::ui
