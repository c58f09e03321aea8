#include "ui/editor/frozen_column_table.h"

#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>

namespace cdads::ui {
namespace {

class FrozenHeader final : public QHeaderView {
public:
    FrozenHeader() : QHeaderView(Qt::Horizontal) { setSectionsClickable(true); }

protected:
    void paintEvent(QPaintEvent* event) override {
        QHeaderView::paintEvent(event);
        if (offset() > 0) {
            QPainter painter(viewport());
            paintSection(&painter, QRect(0, 0, sectionSize(0), height()), 0);
        }
    }
};

} // namespace

FrozenColumnTable::FrozenColumnTable(QWidget* parent) : QTableView(parent) {
    setHorizontalHeader(new FrozenHeader);
    setHorizontalScrollMode(ScrollPerPixel);
}

QRect FrozenColumnTable::visualRect(const QModelIndex& index) const {
    return QTableView::visualRect(index).translated(index.column() == 0 ? horizontalOffset() : 0, 0);
}

QModelIndex FrozenColumnTable::indexAt(const QPoint& position) const {
    return QTableView::indexAt(position - QPoint(position.x() < columnWidth(0) ? horizontalOffset() : 0, 0));
}

void FrozenColumnTable::scrollTo(const QModelIndex& index, ScrollHint hint) {
    const int before = horizontalScrollBar()->value();
    QTableView::scrollTo(index, hint);
    if (index.column() == 0) {
        horizontalScrollBar()->setValue(before);
    } else if (const int covered = columnWidth(0) - visualRect(index).left();
               index.isValid() && covered > 0) {
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - covered);
    }
}

void FrozenColumnTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (horizontalOffset() == 0) {
        return;
    }
    QPainter painter(viewport());
    for (int row = rowAt(0); row >= 0 && row < model()->rowCount() && rowViewportPosition(row) < height();
         ++row) {
        const QModelIndex index = model()->index(row, 0);
        QStyleOptionViewItem option;
        initViewItemOption(&option);
        option.rect = visualRect(index);
        option.state.setFlag(QStyle::State_Selected, selectionModel()->isSelected(index));
        painter.fillRect(option.rect.adjusted(0, 0, 1, 0), palette().mid());
        painter.fillRect(option.rect, palette().base());
        itemDelegateForIndex(index)->paint(&painter, option, index);
    }
}

void FrozenColumnTable::scrollContentsBy(int dx, int dy) {
    QTableView::scrollContentsBy(dx, dy);
    // Qt has shifted the pixels and any open editor, those of the frozen column too.
    if (dx != 0) {
        updateEditorGeometries();
        viewport()->update();
        horizontalHeader()->viewport()->update();
    }
}

void FrozenColumnTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    viewport()->update();
}

} // namespace cdads::ui
