#pragma once

#include "ui/editor/stage_rule_model.h"

#include <unordered_map>

namespace cdads::ui {

/// A stage's changeovers, from the family of each row to that of each column. The first row is for a
/// machine's first task. The families are those of the stage's tasks and of its rules.
class ChangeoverTableModel final : public StageRuleModel {
    Q_OBJECT

public:
    using StageRuleModel::StageRuleModel;

    bool hasFamilies() const { return names_.size() > 1; }
    bool pasteByTitles(const std::string& text, const QModelIndex& corner) override;
    /// A matrix or a list that names its families. Other pairs keep their times.
    void pasteTable(const std::string& text);

private:
    int itemCountOf(const InstanceData& /*data*/) const override {
        return hasFamilies() ? static_cast<int>(names_.size()) : 0;
    }
    int columnCountOf(const InstanceData& /*data*/) const override { return static_cast<int>(names_.size()); }
    QString columnTitle(int column) const override;
    QString columnHelp(int column) const override;
    QString editName(int column) const override;
    QVariant cell(int row, int column, int role) const override;
    bool isWritable(int row, int column) const override;
    void writeCell(InstanceData& data, int row, int column, const std::string& text,
                   Notes& notes) const override;
    void writeCells(InstanceData& data, const TypedCells& cells, Notes& notes) const override;
    void derive() override;

    bool hasTitles(const CellGrid& grid, const QModelIndex& corner) const;
    QVariant familyCell(int index, int role) const;
    std::int64_t keyOf(int row, int column) const { return row * std::ssize(names_) + column; }

    /// By row and by column alike. The first is empty.
    std::vector<std::string> names_;
    /// Its keys point into names_.
    std::unordered_map<std::string_view, int> indices_;
    /// Into plan().
    std::unordered_map<std::int64_t, const ChangeoverRule*> rules_;
    /// By index: no job has that family.
    std::vector<bool> isUnknown_;
};

} // namespace cdads::ui
