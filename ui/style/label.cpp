#include "ui/style/label.h"

#include <QPainter>

namespace cdads::ui {

Label::Label(const QString& text, Tone tone, QWidget* parent) : QLabel(parent), tone_(tone) {
    setTextFormat(Qt::PlainText);
    setText(text);
}

void Label::setTone(Tone tone) {
    tone_ = tone;
    update();
}

QSize Label::minimumSizeHint() const {
    return {0, QLabel::minimumSizeHint().height()};
}

void Label::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(Colours(palette()).*tone_);
    const QRect room = contentsRect();
    const bool fits = sizeHint().width() <= width();
    painter.drawText(room, static_cast<int>(alignment()),
                     fits ? text() : fontMetrics().elidedText(text(), Qt::ElideRight, room.width()));
}

} // namespace cdads::ui
