#pragma once

#include <QTableView>

namespace cdads::ui {

/// A table whose first column stays in view while the others scroll beneath it.
class FrozenColumnTable : public QTableView {
public:
    explicit FrozenColumnTable(QWidget* parent = nullptr);

    QRect visualRect(const QModelIndex& index) const override;
    QModelIndex indexAt(const QPoint& position) const override;
    void scrollTo(const QModelIndex& index, ScrollHint hint) override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
};

} // namespace cdads::ui
