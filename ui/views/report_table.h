#pragma once

#include <QTableView>

#include <functional>

namespace cdads::ui {

/// A read-only table of whole rows that sorts by any column. Its owner gives the rows as numbered items.
class ReportTable : public QTableView {
    Q_OBJECT

public:
    struct Column {
        QString title;
        std::function<QString(int item)> text;
        /// To sort by; without it, the text is a name.
        std::function<double(int item)> key{};
        /// Without it, or with an invalid colour, the text is as usual.
        std::function<QColor(int item)> tone{};
        /// Draws the cell; its text is then for screen readers alone.
        std::function<void(QPainter&, const QRect& cell, int item)> paint{};
    };

    explicit ReportTable(const QString& name, QWidget* parent = nullptr);

    /// The functions must stay valid until the next call. The order, and the place of the view, stay.
    void showItems(int count, std::vector<Column> columns);
    /// At which no column is cut short.
    int comfortableWidth() const { return comfortableWidth_; }
    int itemAt(int row) const;
    QList<int> selectedItems() const;
    /// Scrolls to it, without pickedItemsChanged().
    void selectItem(std::optional<int> item);

signals:
    /// By the user.
    void pickedItemsChanged();

private:
    class Model;
    class Delegate;

    Model* model_;
    int comfortableWidth_ = 0;
    bool isQuiet_ = false;
};

} // namespace cdads::ui
