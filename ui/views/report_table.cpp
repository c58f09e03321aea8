#include "ui/views/report_table.h"

#include "ui/style/wording.h"

#include <QCollator>
#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

#include <numeric>

namespace cdads::ui {

class ReportTable::Model final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    std::vector<Column> columns;
    /// The item of each row.
    std::vector<int> items;

    /// Returns whether the table has another shape.
    bool replace(int count, std::vector<Column> next) {
        const bool isOther = count != rowCount({}) || next.size() != columns.size();
        if (isOther) {
            beginResetModel();
        }
        columns = std::move(next);
        items.resize(count);
        arrange();
        if (isOther) {
            endResetModel();
        } else {
            announce();
        }
        return isOther;
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(items.size());
    }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(columns.size());
    }

    QVariant headerData(int section, Qt::Orientation side, int role) const override {
        return side == Qt::Horizontal && role == Qt::DisplayRole && section < columnCount({})
                   ? columns[section].title
                   : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const Column& column = columns[index.column()];
        const int item = items[index.row()];
        switch (role) {
        case Qt::DisplayRole:
            return column.text(item);
        case Qt::ToolTipRole:
            return (column.key && !column.paint) || column.text(item).isEmpty()
                       ? QVariant()
                       : Wording::plainToolTip(column.text(item));
        case Qt::TextAlignmentRole:
            return static_cast<int>(Qt::AlignVCenter |
                                    (column.key && !column.paint ? Qt::AlignRight : Qt::AlignLeft));
        case Qt::ForegroundRole:
            return column.tone && column.tone(item).isValid() ? column.tone(item) : QVariant();
        default:
            return {};
        }
    }

    void sort(int column, Qt::SortOrder order) override {
        sortColumn_ = column;
        order_ = order;
        arrange();
        announce();
    }

private:
    void announce() {
        if (!items.empty()) {
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
            emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
        }
    }

    /// Names are compared once each, and J10 comes after J9.
    std::vector<double> ranksOfNames(const Column& column) const {
        QHash<QString, double> ranks;
        std::ranges::for_each(items, [&](int item) { ranks[column.text(item)]; });
        QStringList names = ranks.keys();
        std::sort(names.begin(), names.end(), Wording::naturalOrder());
        for (int rank = 0; rank < names.size(); ++rank) {
            ranks[names[rank]] = rank;
        }
        std::vector<double> keys;
        std::ranges::transform(items, std::back_inserter(keys),
                               [&](int item) { return ranks[column.text(item)]; });
        return keys;
    }

    void arrange() {
        std::iota(items.begin(), items.end(), 0);
        if (sortColumn_ < 0 || sortColumn_ >= columnCount({})) {
            return;
        }
        const Column& column = columns[sortColumn_];
        std::vector<double> keys = column.key ? std::vector<double>() : ranksOfNames(column);
        if (column.key) {
            std::ranges::transform(items, std::back_inserter(keys), column.key);
        }
        std::ranges::stable_sort(
            items, {}, [&](int item) { return order_ == Qt::AscendingOrder ? keys[item] : -keys[item]; });
    }

    int sortColumn_ = -1;
    Qt::SortOrder order_ = Qt::AscendingOrder;
};

class ReportTable::Delegate final : public QStyledItemDelegate {
public:
    explicit Delegate(Model* model) : QStyledItemDelegate(model), model_(*model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Column& column = model_.columns[index.column()];
        if (!column.paint) {
            QStyledItemDelegate::paint(painter, option, index);
            return;
        }
        painter->save();
        painter->setClipRect(option.rect);
        column.paint(*painter, option.rect, model_.items[index.row()]);
        painter->restore();
    }

private:
    /// A number would otherwise touch the text to its right.
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (option->displayAlignment.testFlag(Qt::AlignRight)) {
            option->text += QChar(0x2002);
        }
    }

    const Model& model_;
};

ReportTable::ReportTable(const QString& name, QWidget* parent) : QTableView(parent), model_(new Model(this)) {
    setAccessibleName(name);
    setModel(model_);
    setItemDelegate(new Delegate(model_));
    setFrameShape(NoFrame);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setHighlightSections(false);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setResizeContentsPrecision(60);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    // The rows under the selection are others after sorting.
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this,
            [this] { selectItem(std::nullopt); });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!isQuiet_) {
            emit pickedItemsChanged();
        }
    });
}

void ReportTable::showItems(int count, std::vector<Column> columns) {
    const QScopedValueRollback quiet(isQuiet_, true);
    const bool isOther = model_->replace(count, std::move(columns));
    const int widest = 30 * fontMetrics().averageCharWidth();
    // The width that the last column has before it stretches is its least.
    horizontalHeader()->setStretchLastSection(false);
    comfortableWidth_ = 0;
    for (int column = 0; column < model_->columnCount({}); ++column) {
        const int needed = std::min(
            widest, std::max(sizeHintForColumn(column) + 2, horizontalHeader()->sectionSizeHint(column)));
        setColumnWidth(column, isOther || column + 1 == model_->columnCount({})
                                   ? needed
                                   : std::max(needed, columnWidth(column)));
        comfortableWidth_ += columnWidth(column);
    }
    horizontalHeader()->setStretchLastSection(true);
}

int ReportTable::itemAt(int row) const {
    return model_->items[row];
}

QList<int> ReportTable::selectedItems() const {
    QList<int> items;
    for (const QItemSelectionRange& block : selectionModel()->selection()) {
        for (int row = block.top(); row <= block.bottom(); ++row) {
            items << itemAt(row);
        }
    }
    return items;
}

void ReportTable::selectItem(std::optional<int> item) {
    const QScopedValueRollback quiet(isQuiet_, true);
    const auto row =
        static_cast<int>(std::ranges::find(model_->items, item.value_or(-1)) - model_->items.begin());
    selectionModel()->setCurrentIndex(model_->index(row, 0),
                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

} // namespace cdads::ui
