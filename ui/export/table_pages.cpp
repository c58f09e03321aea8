#include "ui/export/table_pages.h"

#include "ui/style/theme.h"

#include <QPainter>

#include <numeric>

namespace cdads::ui {
namespace {

constexpr int cellAir = 9;
constexpr int boxSide = 24;

/// Between words, unless one of them is too long for that.
int wrappingFor(const QFontMetrics& metrics, const QString& text, int width) {
    const bool fits = metrics.boundingRect(0, 0, width, 0, Qt::TextWordWrap, text).width() <= width;
    return fits ? Qt::TextWordWrap : Qt::TextWrapAnywhere;
}

int wrappedHeight(const QFont& font, const QString& text, int width) {
    const QFontMetrics metrics(font);
    if (text.isEmpty() || metrics.horizontalAdvance(text) < width) {
        return text.isEmpty() ? 0 : metrics.height();
    }
    return metrics.boundingRect(0, 0, width, 0, wrappingFor(metrics, text, width), text).height();
}

void drawWrapped(QPainter& painter, const QRect& box, const QFont& font, const QString& text) {
    painter.setFont(font);
    painter.drawText(box, wrappingFor(QFontMetrics(font), text, box.width()), text);
}

void moveLastColumnIntoNotes(PaperTable& table) {
    const QString title = table.columns.takeLast();
    for (PaperTable::Row& row : table.rows) {
        if (const QString value = row.cells.size() > table.columns.size() ? row.cells.takeLast() : QString();
            !value.isEmpty()) {
            row.note.prepend(title + ": " + value + (row.note.isEmpty() ? "" : "  ·  "));
        }
    }
}

void paintTickBox(QPainter& painter, const QRect& box, bool isTicked, const QColor& ink) {
    painter.setPen(QPen(ink, 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(box);
    if (isTicked) {
        painter.setPen(QPen(ink, 3));
        painter.drawPolyline(QPolygon({{5, 13}, {10, 19}, {20, 5}}).translated(box.topLeft()));
    }
}

} // namespace

TablePages::TablePages(std::vector<PaperTable> tables, QSize size)
    : size_(size), font_(scaledFont(paperFont(), 1.15)), bold_(scaledFont(font_, 1, QFont::Bold)),
      small_(paperFont()), line_(QFontMetrics(font_).height()) {
    tables_.reserve(tables.size());
    for (PaperTable& table : tables) {
        LaidOut& laidOut = tables_.emplace_back(LaidOut{std::move(table)});
        fitColumns(laidOut);
        cutIntoSheets(laidOut);
    }
}

void TablePages::fitColumns(LaidOut& laidOut) const {
    PaperTable& table = laidOut.table;
    const bool hasBoxes = std::ranges::any_of(
        table.rows, [](const PaperTable::Row& row) { return row.box != PaperTable::Box::None; });
    const int left = hasBoxes ? boxSide + 2 * cellAir : 0;
    std::vector<int> widths;
    for (int column = 0; column < table.columns.size(); ++column) {
        int width = QFontMetrics(small_).horizontalAdvance(table.columns[column]);
        for (const PaperTable::Row& row : table.rows) {
            const bool runsOn = row.cells.size() < table.columns.size() && column + 1 == row.cells.size();
            const QFontMetrics metrics(fontOf(laidOut, row, column));
            width = std::max(width, runsOn ? 0 : metrics.horizontalAdvance(row.cells.value(column)));
        }
        widths.push_back(
            std::min(width + 2 * cellAir + 2, size_.width() / (column == table.keyColumn ? 4 : 5)));
    }
    while (std::accumulate(widths.begin(), widths.end(), left) > size_.width() &&
           table.columns.size() > table.keyColumn + 1) {
        moveLastColumnIntoNotes(table);
        widths.pop_back();
    }
    laidOut.edges.resize(widths.size() + 1, left);
    std::inclusive_scan(widths.begin(), widths.end(), laidOut.edges.begin() + 1, std::plus(), left);
}

QRect TablePages::cellRect(const LaidOut& laidOut, const PaperTable::Row& row, int column, int top) const {
    const bool runsOn = row.cells.size() < laidOut.table.columns.size() && column + 1 == row.cells.size();
    return {QPoint(laidOut.edges[column] + cellAir, top),
            QPoint((runsOn ? size_.width() : laidOut.edges[column + 1]) - cellAir, size_.height())};
}

QRect TablePages::noteRect(const LaidOut& laidOut, int top) const {
    return {QPoint(laidOut.edges[laidOut.table.keyColumn] + cellAir, top),
            QPoint(size_.width() - cellAir, size_.height())};
}

const QFont& TablePages::fontOf(const LaidOut& laidOut, const PaperTable::Row& row, int column) const {
    return column == laidOut.table.keyColumn && !row.isShaded ? bold_ : font_;
}

int TablePages::cellsHeight(const LaidOut& laidOut, const PaperTable::Row& row) const {
    int height = line_;
    for (int column = 0; column < row.cells.size(); ++column) {
        height = std::max(height, wrappedHeight(fontOf(laidOut, row, column), row.cells[column],
                                                cellRect(laidOut, row, column, 0).width()));
    }
    return height;
}

int TablePages::rowsTop() const {
    return 5 * line_ + cellAir;
}

void TablePages::cutIntoSheets(LaidOut& laidOut) {
    const int room = size_.height() - rowsTop() - 1;
    const auto beginSheet = [&] {
        const std::size_t row = laidOut.heights.size();
        sheets_.push_back({tables_.size() - 1, ++laidOut.pageCount, row, row});
    };
    beginSheet();
    int used = 0;
    for (const PaperTable::Row& row : laidOut.table.rows) {
        const int height = std::min(room, cellsHeight(laidOut, row) + 2 * cellAir +
                                              wrappedHeight(small_, row.note, noteRect(laidOut, 0).width()));
        if (used + height > room) {
            beginSheet();
            used = 0;
        }
        used += height;
        laidOut.heights.push_back(height);
        ++sheets_.back().endRow;
    }
}

void TablePages::paint(QPainter& painter, int page) {
    const Sheet& sheet = sheets_.at(page);
    const LaidOut& laidOut = tables_[sheet.table];
    painter.save();
    painter.fillRect(QRect({}, size_), colours_.background);
    paintHeading(painter, sheet);
    int top = rowsTop();
    for (std::size_t row = sheet.firstRow; row < sheet.endRow; ++row) {
        paintRow(painter, laidOut, row, top);
        top += laidOut.heights[row];
    }
    if (laidOut.table.rows.empty()) {
        painter.setPen(colours_.text);
        drawWrapped(painter, QRect(cellAir, top, size_.width() - 2 * cellAir, 4 * line_), font_,
                    laidOut.table.whenEmpty);
    }
    painter.restore();
}

void TablePages::paintHeading(QPainter& painter, const Sheet& sheet) const {
    const LaidOut& laidOut = tables_[sheet.table];
    const PaperTable& table = laidOut.table;
    // The right part is whole, and the left one gets what that leaves.
    const auto writeLine = [&](const QRect& box, const QString& left, const QFont& leftFont,
                               const QString& right, const QFont& rightFont) {
        painter.setFont(rightFont);
        painter.drawText(box, Qt::AlignRight | Qt::AlignVCenter, right);
        const int room = box.width() - QFontMetrics(rightFont).horizontalAdvance(right) - line_;
        painter.setFont(leftFont);
        painter.drawText(box, Qt::AlignVCenter,
                         QFontMetrics(leftFont).elidedText(left, Qt::ElideMiddle, room));
    };
    const int width = size_.width() - 2 * cellAir;
    painter.setPen(colours_.text);
    writeLine({cellAir, 0, width, 2 * line_}, table.title, scaledFont(font_, 1.8, QFont::Bold), table.period,
              scaledFont(font_, 1.2, QFont::Bold));
    painter.setPen(colours_.mutedText);
    writeLine({cellAir, 2 * line_, width, line_ + cellAir}, table.subtitle, small_,
              tr("Sheet %1 of %2").arg(sheet.number).arg(laidOut.pageCount), small_);
    if (table.rows.empty()) {
        return;
    }
    const auto writeTitle = [&](int from, int to, const QString& title) {
        const QRect box(from + cellAir, 4 * line_, to - from - 2 * cellAir, line_);
        painter.drawText(box, Qt::AlignVCenter,
                         QFontMetrics(small_).elidedText(title, Qt::ElideRight, box.width()));
    };
    for (int column = 0; column < table.columns.size(); ++column) {
        writeTitle(laidOut.edges[column], laidOut.edges[column + 1], table.columns[column]);
    }
    if (size_.width() - laidOut.edges.back() >
        QFontMetrics(small_).horizontalAdvance(table.spareColumn) + 2 * line_) {
        writeTitle(laidOut.edges.back(), size_.width(), table.spareColumn);
    }
    painter.fillRect(0, rowsTop() - 2, size_.width(), 2, colours_.text);
}

void TablePages::paintRow(QPainter& painter, const LaidOut& laidOut, std::size_t index, int top) const {
    const PaperTable::Row& row = laidOut.table.rows[index];
    const int height = laidOut.heights[index];
    if (row.isShaded) {
        painter.fillRect(0, top, size_.width(), height, blend(colours_.text, colours_.background, 0.08F));
    }
    painter.fillRect(0, top + height - 1, size_.width(), 1, colours_.mutedText);
    const QColor& ink = row.box == PaperTable::Box::Ticked ? colours_.mutedText : colours_.text;
    if (row.box != PaperTable::Box::None) {
        paintTickBox(painter, {cellAir, top + cellAir + (line_ - boxSide) / 2, boxSide, boxSide},
                     row.box == PaperTable::Box::Ticked, ink);
    }
    painter.setPen(ink);
    for (int column = 0; column < row.cells.size(); ++column) {
        drawWrapped(painter, cellRect(laidOut, row, column, top + cellAir), fontOf(laidOut, row, column),
                    row.cells[column]);
    }
    drawWrapped(painter, noteRect(laidOut, top + cellAir + cellsHeight(laidOut, row)), small_, row.note);
}

} // namespace cdads::ui
