#pragma once

#include "ui/import/table_import.h"

#include <QAbstractTableModel>
#include <QColor>

namespace cdads::ui {

/// The cells of a sheet, tinted by what they were taken for. The headers say the same in words.
class SheetModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Keeps the view's place and selection unless the cells are others. Returns whether they are.
    bool show(const TableImport& table);
    /// Unset outside the table.
    std::optional<Role> roleOf(Qt::Orientation header, int line) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation header, int role) const override;

private:
    Role roleOf(CellAddress cell) const;
    bool isInDoubt(Qt::Orientation header, int line) const;
    QVariant tintOf(CellAddress cell) const;

    std::shared_ptr<const CellFile> cells_;
    const Sheet* sheet_ = nullptr;
    TableLayout layout_;
    std::optional<CellAddress> faulty_;
    std::vector<TableQuestion> openQuestions_;
};

} // namespace cdads::ui
