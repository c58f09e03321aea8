#pragma once

#include <QWidget>

namespace cdads::ui {

class Lesson;

/// Shows a lesson's slide as large as there is room, and hands it the mouse and its keys.
class SlideView final : public QWidget {
    Q_OBJECT

public:
    SlideView();

    /// It must have a plan.
    void setLesson(Lesson& lesson, const QString& title);

    /// From the slide's measures to the widget's.
    QTransform placement() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void follow();

    Lesson* lesson_ = nullptr;
    QString title_;
    QMetaObject::Connection following_;
};

} // namespace cdads::ui
