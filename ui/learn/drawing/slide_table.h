#pragma once

#include "ui/learn/drawing/slide.h"

namespace cdads::ui {

/// A table that is painted row after row: a caption at the left, and columns of equal width.
class SlideTable {
public:
    SlideTable(const Slide& slide, const QRectF& room, double captionWidth, int columns, double rowHeight,
               int typeSize = 22);

    /// Where a cell of the next row will be.
    QRectF cell(int column) const;
    /// What the rows so far have left of the room.
    const QRectF& rest() const { return room_; }

    /// Call it before the row is added.
    void light(int column, QColor Colours::*tone = &Colours::accent) const;
    void addRow(const QString& caption, const QStringList& cells, bool isBold = false);
    void addJobs(const QString& caption, const LessonShop& shop, const PriorityList& jobs);

private:
    const Slide& slide_;
    QRectF room_;
    double captionWidth_;
    int columns_;
    double rowHeight_;
    int typeSize_;
};

/// A text for each item, as the cells of a row.
template <typename Items, typename ToText>
QStringList cellsOf(const Items& items, ToText toText) {
    QStringList cells;
    for (const auto& item : items) {
        cells << toText(item);
    }
    return cells;
}

/// The jobs by the stages, with the stages' processors. The small one stands at the head of a slide.
void paintJobTable(const Slide& slide, const QRectF& room, const LessonShop& shop,
                   std::optional<TaskRef> lit = {});
double widthOfSmallJobTable(const LessonShop& shop);
void paintSmallJobTable(const Slide& slide, const QRectF& room, const LessonShop& shop);

} // namespace cdads::ui
