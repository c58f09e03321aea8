#pragma once

#include "ui/export/paper.h"

#include <QCoreApplication>
#include <QStringList>

namespace cdads::ui {

/// A list for paper. All of it is plain text.
struct PaperTable {
    enum class Box { None, Empty, Ticked };

    struct Row {
        /// With fewer cells than columns, the last one runs on to the right edge.
        QStringList cells;
        /// Under the cells, from the key column on.
        QString note{};
        Box box = Box::None;
        bool isShaded = false;
    };

    QString title;
    /// Right of the title, and under it.
    QString period{};
    QString subtitle{};
    QStringList columns{};
    /// It is bold. The columns up to it always stay; later ones that find no room go into the notes.
    int keyColumn = 0;
    /// An empty last column with this title gets the room that is left.
    QString spareColumn{};
    std::vector<Row> rows{};
    /// In place of the rows.
    QString whenEmpty{};
};

/// Each table begins a page, and repeats its heading on each further one.
class TablePages final : public Pages {
    Q_DECLARE_TR_FUNCTIONS(TablePages)

public:
    TablePages(std::vector<PaperTable> tables, QSize size);

    int count() const override { return static_cast<int>(sheets_.size()); }
    QSize size() const override { return size_; }
    void paint(QPainter& painter, int page) override;

private:
    /// A table with the left edges of its columns and the right edge of the last, and its rows' heights.
    struct LaidOut {
        PaperTable table;
        std::vector<int> edges{};
        std::vector<int> heights{};
        int pageCount = 0;
    };
    struct Sheet {
        std::size_t table;
        int number;
        std::size_t firstRow;
        std::size_t endRow;
    };

    void fitColumns(LaidOut& laidOut) const;
    QRect cellRect(const LaidOut& laidOut, const PaperTable::Row& row, int column, int top) const;
    QRect noteRect(const LaidOut& laidOut, int top) const;
    const QFont& fontOf(const LaidOut& laidOut, const PaperTable::Row& row, int column) const;
    int cellsHeight(const LaidOut& laidOut, const PaperTable::Row& row) const;
    int rowsTop() const;
    void cutIntoSheets(LaidOut& laidOut);
    void paintHeading(QPainter& painter, const Sheet& sheet) const;
    void paintRow(QPainter& painter, const LaidOut& laidOut, std::size_t index, int top) const;

    QSize size_;
    Colours colours_ = paperColours();
    QFont font_;
    QFont bold_;
    QFont small_;
    int line_;
    std::vector<LaidOut> tables_;
    std::vector<Sheet> sheets_;
};

} // namespace cdads::ui
