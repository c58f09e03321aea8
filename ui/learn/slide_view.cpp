#include "ui/learn/slide_view.h"

#include "ui/learn/lesson.h"

#include <QKeyEvent>

namespace cdads::ui {

SlideView::SlideView() {
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(480, 220);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void SlideView::setLesson(Lesson& lesson, const QString& title) {
    disconnect(following_);
    lesson_ = &lesson;
    title_ = title;
    following_ = connect(lesson_, &Lesson::changed, this, &SlideView::follow);
    setAccessibleName(lesson.title());
    follow();
}

void SlideView::follow() {
    setAccessibleDescription(lesson_->shown().heading + ". " + lesson_->shown().caption);
    update();
}

QTransform SlideView::placement() const {
    const QSizeF shown = QSizeF(slideSize).scaled(size(), Qt::KeepAspectRatio);
    const double scale = shown.width() / slideSize.width();
    return {scale, 0, 0, scale, (width() - shown.width()) / 2, (height() - shown.height()) / 2};
}

void SlideView::paintEvent(QPaintEvent* /*event*/) {
    const Colours colours(palette());
    QPainter painter(this);
    painter.fillRect(rect(), colours.background);
    painter.fillRect(QRectF(rect()).adjusted(0, placement().map(slideFoot.topLeft()).y(), 0, 0),
                     captionShade(colours));
    painter.setTransform(placement());
    paintStep({painter, colours}, title_, lesson_->shown());
}

void SlideView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        lesson_->press(placement().inverted().map(event->position()));
    }
}

void SlideView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        lesson_->drag(placement().inverted().map(event->position()));
    }
}

void SlideView::keyPressEvent(QKeyEvent* event) {
    const bool isArrow = event->key() >= Qt::Key_Left && event->key() <= Qt::Key_Down;
    if (isArrow && event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier)) {
        lesson_->key(*event);
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace cdads::ui
