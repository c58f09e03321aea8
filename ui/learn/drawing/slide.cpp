#include "ui/learn/drawing/slide.h"

#include <QRegularExpression>

namespace cdads::ui {
namespace {

constexpr int smallestSlideType = 14;

QFont slideFont(int size, bool isBold) {
    QFont font;
    font.setPixelSize(size);
    font.setBold(isBold);
    // Hinted widths would not scale with the slide.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

Type typeToFit(const QString& words, double width, Type type) {
    while (type.size > smallestSlideType && Slide::widthOf(words, type) > width) {
        --type.size;
    }
    return type;
}

double leftEdge(const QRectF& room, double width, Qt::Alignment alignment) {
    if (alignment.testFlag(Qt::AlignHCenter)) {
        return room.center().x() - width / 2;
    }
    return alignment.testFlag(Qt::AlignRight) ? room.right() - width : room.left();
}

double writeLine(const Slide& slide, const QRectF& room, const QString& words, const Type& type,
                 const QColor& colour) {
    slide.painter.setFont(slideFont(type.size, type.isBold));
    slide.painter.setPen(colour);
    const QString shown =
        QFontMetricsF(slide.painter.font()).elidedText(words, Qt::ElideRight, room.width() + 1);
    slide.painter.drawText(room, static_cast<int>(type.alignment | Qt::AlignVCenter) | Qt::TextDontClip,
                           shown);
    const double width = Slide::widthOf(shown, type);
    if (slide.record != nullptr && !words.isEmpty()) {
        const QRectF place(leftEdge(room, width, type.alignment), room.center().y() - type.size / 2.0, width,
                           type.size);
        slide.record->texts.push_back({words, place, type.size, shown != words});
    }
    return width;
}

} // namespace

double Slide::widthOf(const QString& words, const Type& type) {
    return QFontMetricsF(slideFont(type.size, type.isBold)).horizontalAdvance(words);
}

double Slide::heightOf(const QString& words, double width, const Type& type) {
    return QFontMetricsF(slideFont(type.size, type.isBold))
        .boundingRect(QRectF(0, 0, width, 0), Qt::TextWordWrap, words)
        .height();
}

double Slide::text(const QRectF& room, const QString& words, const Type& type) const {
    return writeLine(*this, room, words, typeToFit(words, room.width() - 1, type), colours.*type.tone);
}

void Slide::formula(const QRectF& room, const QString& markup, const Type& type) const {
    // Every second part is a subscript.
    const QStringList parts = markup.split(QRegularExpression(R"(_\{|\})"));
    const auto typeOf = [&](int part) {
        return Type{part % 2 == 0 ? type.size : type.size * 3 / 4, type.tone, type.isBold};
    };
    double width = 0;
    for (int part = 0; part < parts.size(); ++part) {
        width += widthOf(parts[part], typeOf(part));
    }
    double left = leftEdge(room, width, type.alignment);
    for (int part = 0; part < parts.size(); ++part) {
        const QRectF place(left, room.top() + part % 2 * type.size * 0.3, width + 2, room.height());
        left += writeLine(*this, place, parts[part], typeOf(part), colours.*type.tone);
    }
}

bool Slide::label(const QRectF& room, const QString& words, const QColor& background, int size) const {
    const Type wanted{.size = std::clamp(qRound(room.height()) - 1, 1, size), .isBold = true};
    const Type type = typeToFit(words, room.width() - 4, wanted.centred());
    const bool fits = widthOf(words, type) <= room.width();
    if (fits) {
        writeLine(*this, room, words, type, textOn(background));
    }
    return fits;
}

void Slide::paragraph(const QRectF& room, const QString& words, const Type& type) const {
    const int flags = static_cast<int>(type.alignment | Qt::AlignVCenter) | Qt::TextWordWrap;
    const auto extent = [&](int size) {
        return QFontMetricsF(slideFont(size, type.isBold)).boundingRect(room, flags, words);
    };
    int size = type.size;
    while (size > smallestSlideType && extent(size).height() > room.height()) {
        --size;
    }
    painter.setFont(slideFont(size, type.isBold));
    painter.setPen(colours.*type.tone);
    painter.drawText(room, flags | Qt::TextDontClip, words);
    if (record != nullptr) {
        record->texts.push_back({words, extent(size), size});
    }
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

void Slide::arrow(QPointF from, QPointF to, const QColor& colour) const {
    const QLineF back = QLineF(to, from).unitVector();
    const QPointF along(back.dx(), back.dy());
    const QPointF across(back.dy(), -back.dx());
    line(from, to + 10 * along, QPen(colour, 3, Qt::SolidLine, Qt::FlatCap));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({to, to + 14 * along + 7 * across, to + 14 * along - 7 * across}));
}

void Slide::bracket(const QRectF& strip, const QString& words, const Type& type) const {
    const QRectF frame(strip.left() + 1, strip.top() + 3, std::max(strip.width() - 2, 1.0), 7);
    painter.setPen(QPen(colours.*type.tone, 2));
    painter.drawPolyline(
        QPolygonF({frame.topLeft(), frame.bottomLeft(), frame.bottomRight(), frame.topRight()}));
    // Words wider than the bracket reach out to its right.
    const double width = std::max(strip.width(), widthOf(words, type) + 2);
    text({strip.left(), frame.bottom(), width, strip.bottom() - frame.bottom()}, words, type.centred());
}

void Slide::chip(const QRectF& rect, JobId job, const QString& words, bool isMarked) const {
    box(rect, jobColour(job), isMarked ? QPen(colours.text, 4) : QPen(colours.background, 1.5));
    label(rect, words, jobColour(job));
}

void Slide::list(const QRectF& room, const LessonShop& shop, const PriorityList& jobs) const {
    const double pitch = std::min(room.height() * 1.5, room.width() / static_cast<double>(jobs.size()));
    QRectF rest = room;
    for (const JobId job : jobs) {
        chip(takeLeft(rest, pitch).adjusted(1, 0, -1, 0), job, shop.job(job));
    }
}

QColor Slide::tint(QColor Colours::*tone) const {
    return blend(colours.*tone, colours.background, 0.22F);
}

QRectF takeTop(QRectF& room, double height) {
    room.setTop(room.top() + height);
    return {room.left(), room.top() - height, room.width(), height};
}

QRectF takeBottom(QRectF& room, double height) {
    room.setBottom(room.bottom() - height);
    return {room.left(), room.bottom(), room.width(), height};
}

QRectF takeLeft(QRectF& room, double width) {
    room.setLeft(room.left() + width);
    return {room.left() - width, room.top(), width, room.height()};
}

QRectF takeRight(QRectF& room, double width) {
    room.setRight(room.right() - width);
    return {room.right(), room.top(), width, room.height()};
}

QRectF columnOf(const QRectF& room, int index, int count, double gap) {
    const double width = (room.width() - gap * (count - 1)) / count;
    return {room.left() + index * (width + gap), room.top(), width, room.height()};
}

} // namespace cdads::ui
