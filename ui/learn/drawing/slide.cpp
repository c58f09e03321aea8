#include "ui/learn/slide.h"

namespace cdads::ui {
namespace {

QFont slideFont(int size, bool isBold) {
    QFont font;
    font.setPixelSize(size);
    font.setBold(isBold);
    // Hinted widths would not scale with the slide.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QFont fontToFit(const QString& words, double width, int size, bool isBold) {
    constexpr int smallest = 15;
    while (size > smallest && QFontMetricsF(slideFont(size, isBold)).horizontalAdvance(words) > width) {
        --size;
    }
    return slideFont(size, isBold);
}

} // namespace

double Slide::text(const QRectF& room, const QString& words, const Type& type) const {
    painter.setFont(fontToFit(words, room.width() - 1, type.size, type.isBold));
    painter.setPen(colours.*type.tone);
    const QFontMetricsF metrics(painter.font());
    const QString shown = metrics.elidedText(words, Qt::ElideRight, room.width());
    painter.drawText(room, static_cast<int>(type.alignment | Qt::AlignVCenter) | Qt::TextDontClip, shown);
    return metrics.horizontalAdvance(shown);
}

void Slide::label(const QRectF& room, const QString& words, const QColor& background, int size) const {
    painter.setFont(fontToFit(words, room.width() - 4, std::clamp(qRound(room.height()) - 1, 1, size), true));
    if (QFontMetricsF(painter.font()).horizontalAdvance(words) <= room.width()) {
        painter.setPen(textOn(background));
        painter.drawText(room, Qt::AlignCenter | Qt::TextDontClip, words);
    }
}

void Slide::paragraph(const QRectF& room, const QString& words, int size) const {
    constexpr int flags = Qt::AlignVCenter | Qt::TextWordWrap;
    while (size > 12 &&
           QFontMetricsF(slideFont(size, false)).boundingRect(room, flags, words).height() > room.height()) {
        --size;
    }
    painter.setFont(slideFont(size, false));
    painter.setPen(colours.text);
    painter.drawText(room, flags | Qt::TextDontClip, words);
}

void Slide::box(const QRectF& rect, const QColor& fill, const QPen& outline) const {
    painter.setPen(outline);
    painter.setBrush(fill.isValid() ? QBrush(fill) : QBrush());
    painter.drawRoundedRect(rect, 4, 4);
}

void Slide::line(QPointF from, QPointF to, const QPen& pen) const {
    painter.setPen(pen);
    painter.drawLine(from, to);
}

void Slide::chip(const QRectF& rect, JobId job, const QString& words, bool isMarked) const {
    box(rect, jobColour(job), isMarked ? QPen(colours.text, 4) : QPen(colours.background, 1.5));
    label(rect, words, jobColour(job));
}

void Slide::list(QPointF corner, const QString& caption, const LessonShop& shop,
                 const PriorityList& jobs) const {
    constexpr double captionWidth = 130;
    text({corner, QSizeF(captionWidth - 8, 32)}, caption, {.tone = &Colours::mutedText});
    QRectF place(corner + QPointF(captionWidth, 0), QSizeF(44, 32));
    for (const JobId job : jobs) {
        chip(place, job, shop.job(job));
        place.translate(48, 0);
    }
}

QRectF takeTop(QRectF& room, double height) {
    const QRectF strip(room.topLeft(), QSizeF(room.width(), height));
    room.setTop(strip.bottom());
    return strip;
}

QRectF halfOf(const QRectF& room, int side) {
    constexpr double gap = 40;
    const double width = (room.width() - gap) / 2;
    return {room.left() + side * (width + gap), room.top(), width, room.height()};
}

} // namespace cdads::ui
