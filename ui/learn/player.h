#pragma once

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;

namespace cdads::ui {

class Lesson;

/// Play, pause, steps and speed for a lesson.
class Player final : public QWidget {
    Q_OBJECT

public:
    /// The keys of a presenter's remote step wherever the focus is. Space, Up and Down, which the other
    /// controls need too, work while `slide` has it.
    explicit Player(QWidget& slide);

    void setLesson(Lesson& lesson);
    void pause();

signals:
    /// A step back from the first one (−1), or on from the last (1).
    void leftLesson(int way);

private:
    QAction* addButton(const QString& name, const QString& text, const char* keys,
                       const std::function<void()>& command);
    void stepTo(int step);
    void stepBy(int way);
    void playOrPause();
    void follow();

    QWidget& slide_;
    Lesson* lesson_ = nullptr;
    QMetaObject::Connection following_;
    QTimer timer_;
    QAction* play_ = nullptr;
    QSlider* position_;
    QLabel* count_;
    QComboBox* speed_;
};

} // namespace cdads::ui
