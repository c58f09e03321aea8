#pragma once

#include "ui/import/sheet_model.h"

#include <QTableView>

class QMenu;

namespace cdads::ui {

/// Shows a sheet as it was understood. A menu on any header or cell says what lines hold.
class SheetPreview final : public QTableView {
    Q_OBJECT

public:
    explicit SheetPreview(QWidget* parent = nullptr);

    void showTable(const TableImport& table);

signals:
    void rolesChosen(Qt::Orientation header, const QList<int>& lines, cdads::Role role);
    void rangeChosen(const cdads::CellRange& range);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void watchHeader(QHeaderView* header);
    void openCellMenu(QPoint position);
    void addRoles(QMenu& menu, Qt::Orientation header);
    QList<int> selectedLines(Qt::Orientation header) const;

    SheetModel* model_;
    Orientation orientation_ = Orientation::JobsInRows;
    bool isJoined_ = false;
};

} // namespace cdads::ui
