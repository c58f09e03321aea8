#pragma once

#include "ui/editor/plan_table_model.h"
#include "ui/style/colouring.h"

namespace cdads::ui {

/// A row for each job: its name, then a cell such as "7 x2" for each stage.
class JobTableModel : public PlanTableModel {
    Q_OBJECT

public:
    using PlanTableModel::PlanTableModel;

    void setColouring(std::shared_ptr<const Colouring> colouring);

protected:
    const Kind& kind() const override;
    int itemCountOf(const InstanceData& data) const override { return static_cast<int>(data.jobs.size()); }
    int columnCountOf(const InstanceData& data) const override {
        return static_cast<int>(data.stages.size()) + 1;
    }
    QString columnTitle(int column) const override;
    QString columnHelp(int column) const override;
    QString editName(int column) const override;
    QVariant cell(int row, int column, int role) const override;
    QVariant rowDecoration(int row) const override;
    void writeCell(InstanceData& data, int row, int column, const std::string& text,
                   Notes& notes) const override;

private:
    std::shared_ptr<const Colouring> colouring_ = std::make_shared<const Colouring>();
};

} // namespace cdads::ui
