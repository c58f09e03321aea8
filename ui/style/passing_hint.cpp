#include "ui/style/passing_hint.h"

#include <QPainter>

namespace cdads::ui {

PassingHint::PassingHint(const QString& text, QWidget& over) : Label(text, &Colours::background, &over) {
    constexpr int shownMs = 4'000;
    setAlignment(Qt::AlignCenter);
    setContentsMargins(16, 8, 16, 8);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    timer_.setSingleShot(true);
    timer_.setInterval(shownMs);
    connect(&timer_, &QTimer::timeout, this, &QWidget::hide);
}

void PassingHint::place() {
    const QSize room = parentWidget()->size();
    resize(sizeHint().boundedTo(room));
    move((room.width() - width()) / 2, room.height() - 3 * height());
}

void PassingHint::showEvent(QShowEvent* /*event*/) {
    raise();
    timer_.start();
}

void PassingHint::paintEvent(QPaintEvent* event) {
    QPainter(this).fillRect(rect(), Colours(palette()).text);
    Label::paintEvent(event);
}

} // namespace cdads::ui
