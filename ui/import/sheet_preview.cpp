#include "ui/import/sheet_preview.h"

#include "ui/import/role_names.h"

#include <QActionGroup>
#include <QContextMenuEvent>
#include <QGuiApplication>
#include <QHeaderView>
#include <QMenu>
#include <QTimer>

#include <set>

namespace cdads::ui {

SheetPreview::SheetPreview(QWidget* parent) : QTableView(parent), model_(new SheetModel(this)) {
    setObjectName("sheetPreview");
    setAccessibleName(tr("The sheet, as it was understood"));
    setAccessibleDescription(tr("Press Space to say what the selected columns or rows hold"));
    setModel(model_);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setCornerButtonEnabled(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    verticalHeader()->setFixedWidth(
        fontMetrics().horizontalAdvance("00  " + RoleNames({}, {}).nameOf(Role::Release)) + 12);
    horizontalHeader()->setResizeContentsPrecision(50);
    horizontalHeader()->setMaximumSectionSize(28 * fontMetrics().averageCharWidth());
    watchHeader(horizontalHeader());
    watchHeader(verticalHeader());
}

void SheetPreview::showTable(const TableImport& table) {
    const TableLayout& layout = table.reading.layout;
    orientation_ = layout.orientation;
    isJoined_ = layout.joined != nullptr;
    const bool isOther = model_->show(table);
    constexpr int mostFitted = 150;
    for (int column = 0; column < std::min(model_->columnCount(), mostFitted); ++column) {
        const int needed = std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column));
        // Never narrower, or columns would jump under the mouse.
        setColumnWidth(column, std::max(needed, isOther ? 0 : columnWidth(column)));
    }
    if (const std::optional<CellAddress> faulty =
            table.reading.fault ? table.reading.fault->cell() : std::nullopt) {
        scrollTo(model_->index(faulty->row, faulty->column));
    } else if (isOther && layout.range && !isJoined_) {
        scrollTo(model_->index(layout.range->first.row, layout.range->first.column), PositionAtCenter);
    }
    if (table.reading.hasOpenQuestions() && !table.reading.questions.front().columns.empty()) {
        // The view has its size only once the dialog is laid out.
        QTimer::singleShot(0, this, [this, column = table.reading.questions.front().columns.front()] {
            scrollTo(model_->index(std::max(0, rowAt(0)), column));
        });
    }
}

void SheetPreview::contextMenuEvent(QContextMenuEvent* event) {
    openCellMenu(event->globalPos());
}

void SheetPreview::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && event->modifiers() == Qt::NoModifier && currentIndex().isValid()) {
        selectionModel()->select(currentIndex(), QItemSelectionModel::Select);
        openCellMenu(viewport()->mapToGlobal(visualRect(currentIndex()).bottomLeft()));
    } else {
        QTableView::keyPressEvent(event);
    }
}

void SheetPreview::watchHeader(QHeaderView* header) {
    header->setHighlightSections(false);
    header->viewport()->setCursor(Qt::PointingHandCursor);
    connect(header, &QHeaderView::sectionClicked, this, [this, header](int line) {
        // With Ctrl, the user is still gathering lines.
        if (QGuiApplication::keyboardModifiers().testFlag(Qt::ControlModifier)) {
            return;
        }
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        addRoles(*menu, header->orientation());
        const int start = header->sectionViewportPosition(line);
        menu->popup(header->mapToGlobal(header == horizontalHeader() ? QPoint(start, header->height())
                                                                     : QPoint(header->width(), start)));
    });
}

void SheetPreview::openCellMenu(QPoint position) {
    const QList<int> columns = selectedLines(Qt::Horizontal);
    const QList<int> rows = selectedLines(Qt::Vertical);
    if (columns.isEmpty()) {
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addRoles(*menu->addMenu(columns.size() == 1 ? tr("This &Column Is") : tr("These &Columns Are")),
             Qt::Horizontal);
    addRoles(*menu->addMenu(rows.size() == 1 ? tr("This &Row Is") : tr("These &Rows Are")), Qt::Vertical);
    const CellRange range{{rows.front(), columns.front()}, {rows.back(), columns.back()}};
    menu->addAction(tr("The &Table Is %1").arg(QString::fromStdString(rangeName(range))), this,
                    [this, range] { emit rangeChosen(range); })
        ->setEnabled(range.first != range.last && !isJoined_);
    menu->popup(position);
}

void SheetPreview::addRoles(QMenu& menu, Qt::Orientation header) {
    const QList<int> lines = selectedLines(header);
    const RoleNames names(orientation_, header);
    auto* group = new QActionGroup(&menu);
    for (const Role role : names.choices()) {
        QAction* action = menu.addAction(names.nameOf(role), this, [this, header, lines, role] {
            clearSelection();
            emit rolesChosen(header, lines, role);
        });
        group->addAction(action)->setCheckable(true);
        action->setChecked(
            std::ranges::all_of(lines, [&](int line) { return model_->roleOf(header, line) == role; }));
    }
}

QList<int> SheetPreview::selectedLines(Qt::Orientation header) const {
    std::set<int> lines;
    for (const QItemSelectionRange& block : selectionModel()->selection()) {
        const auto [first, last] = header == Qt::Horizontal ? std::pair(block.left(), block.right())
                                                            : std::pair(block.top(), block.bottom());
        for (int line = first; line <= last; ++line) {
            lines.insert(line);
        }
    }
    return {lines.begin(), lines.end()};
}

} // namespace cdads::ui
