#include "ui/gantt/status_marks.h"

#include <QPainter>

namespace cdads::ui {

int lateStripeHeight(const QRect& bar) {
    return bar.height() < 5 ? 0 : std::clamp(bar.height() / 6, 2, 6);
}

void paintLateStripe(QPainter& painter, const QRect& bar, const Colours& colours) {
    const int height = lateStripeHeight(bar);
    if (height == 0) {
        return;
    }
    // Dashes on the background stand out on a red bar too, and in black and white.
    constexpr int dash = 4;
    constexpr int step = 6;
    const QRect stripe = bar.adjusted(0, bar.height() - height, 0, 0);
    painter.fillRect(stripe, colours.background);
    for (int x = stripe.left(); x <= stripe.right(); x += step) {
        painter.fillRect(QRect(x, stripe.top() + 1, dash, height) & stripe, colours.bad);
    }
}

void paintLateSign(QPainter& painter, const QRect& bar, const Colours& colours) {
    const double side = std::clamp(bar.height() * 0.45, 10.0, 17.0);
    const QPointF foot(bar.right() + 1 - side / 4, bar.bottom() + 2);
    painter.setPen(QPen(colours.background, 1));
    painter.setBrush(colours.bad);
    painter.drawPolygon(
        QPolygonF({foot - QPointF(0.6 * side, 0), foot - QPointF(0, side), foot + QPointF(0.6 * side, 0)}));
    const double stroke = side / 7;
    for (const QRectF& part : {QRectF(-stroke / 2, -0.7 * side, stroke, 0.36 * side),
                               QRectF(-stroke / 2, -0.25 * side, stroke, stroke)}) {
        painter.fillRect(part.translated(foot), colours.background);
    }
}

void paintPin(QPainter& painter, const QRect& bar) {
    const double radius = std::clamp(std::min(bar.width(), bar.height()) / 4.0, 1.5, 3.6);
    const QPointF head = bar.topLeft() + QPointF(radius + 1.5, radius + 1.5);
    const QLineF needle(head, head + QPointF(0, std::min(2.9 * radius, bar.height() - radius - 2)));
    painter.setPen(QPen(Qt::white, 3));
    painter.drawLine(needle);
    painter.setPen(QPen(Qt::white, 1));
    painter.setBrush(Qt::black);
    painter.drawEllipse(head, radius, radius);
    painter.setPen(QPen(Qt::black, 1.2));
    painter.drawLine(needle);
}

QColor pastTone(const QColor& tone, const Colours& colours) {
    return blend(tone, blend(colours.text, colours.background, 0.1F), 0.22F);
}

} // namespace cdads::ui
