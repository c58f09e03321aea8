#include "ui/gantt/hatching.h"

#include <QPainter>

namespace cdads::ui {
namespace {

QList<QLineF> risingLines(const QRectF& box, int spacing) {
    QList<QLineF> lines;
    for (int along = spacing - qRound(box.left() + box.top()) % spacing; along < box.width() + box.height();
         along += spacing) {
        const double down = std::min<double>(along, box.height());
        const double right = std::min<double>(along, box.width());
        lines << QLineF(box.left() + along - down, box.top() + down, box.left() + right,
                        box.top() + along - right);
    }
    return lines;
}

} // namespace

void hatchDowntime(QPainter& painter, const QRect& box, const Colours& colours) {
    painter.fillRect(box, blend(colours.bad, colours.background, 0.14F));
    painter.setPen(QPen(blend(colours.bad, colours.background, 0.6F), 1));
    painter.drawLines(risingLines(box, 7));
}

void hatchChangeover(QPainter& painter, const QRect& box, const QColor& tint, const QColor& line,
                     const Colours& colours) {
    constexpr int spacing = 4;
    if (std::min(box.width(), box.height()) < 3) {
        painter.fillRect(box, blend(line, colours.background, 0.7F));
        return;
    }
    painter.fillRect(box, blend(tint, colours.background, 0.25F));
    const QRectF inner = box.adjusted(0, 0, -1, -1);
    QList<QLineF> lines = risingLines(inner, spacing);
    const double mirror = inner.top() + inner.bottom();
    for (QLineF& each : lines) {
        each.setLine(each.x1(), mirror - each.y1(), each.x2(), mirror - each.y2());
    }
    painter.setPen(QPen(line, 1, Qt::SolidLine, Qt::SquareCap));
    painter.drawLines(lines);
}

} // namespace cdads::ui
