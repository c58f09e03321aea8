#include "ui/learn/player.h"

#include "ui/learn/lesson.h"
#include "ui/style/icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QShortcut>
#include <QSlider>
#include <QToolButton>

namespace cdads::ui {

Player::Player(QWidget& slide)
    : slide_(slide), position_(new QSlider(Qt::Horizontal)), count_(new QLabel), speed_(new QComboBox) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    addButton("first", tr("To the start (Home)"), "Home", [this] { stepTo(0); });
    addButton("back", tr("Step back (Left)"), "Left; PgUp", [this] { stepBy(-1); });
    play_ = addButton("solve", tr("Play or pause (Space)"), "Space", [this] { playOrPause(); });
    addButton("forward", tr("Step forward (Right)"), "Right; PgDown", [this] { stepBy(1); });
    addButton("last", tr("To the end (End)"), "End", [this] { stepTo(lesson_->lastStep()); });
    play_->setShortcutContext(Qt::WidgetShortcut);
    new QShortcut(
        Qt::Key_Up, &slide, this, [this] { stepBy(-1); }, Qt::WidgetShortcut);
    new QShortcut(
        Qt::Key_Down, &slide, this, [this] { stepBy(1); }, Qt::WidgetShortcut);

    position_->setFocusPolicy(Qt::NoFocus);
    position_->setAccessibleName(tr("Step"));
    position_->setMinimumWidth(60);
    position_->setPageStep(5);
    row->addWidget(position_, 1);
    connect(position_, &QSlider::valueChanged, this, &Player::stepTo);
    count_->setMinimumWidth(fontMetrics().horizontalAdvance("000 / 000"));
    count_->setAlignment(Qt::AlignCenter);
    row->addWidget(count_);

    speed_->setObjectName("speed");
    speed_->setFocusPolicy(Qt::TabFocus);
    speed_->setAccessibleName(tr("Speed"));
    for (const auto& [name, milliseconds] :
         {std::pair{tr("Slow"), 5000}, {tr("Normal"), 2500}, {tr("Quick"), 800}, {tr("Fast"), 150}}) {
        speed_->addItem(name, milliseconds);
    }
    connect(speed_, &QComboBox::currentIndexChanged, this,
            [this] { timer_.setInterval(speed_->currentData().toInt()); });
    speed_->setCurrentIndex(1);
    row->addWidget(speed_);
    connect(&timer_, &QTimer::timeout, this, [this] { lesson_->goTo(lesson_->step() + 1); });
}

QAction* Player::addButton(const QString& name, const QString& text, const char* keys,
                           const std::function<void()>& command) {
    auto* action = new QAction(icon(name), text, this);
    action->setShortcuts(QKeySequence::listFromString(keys));
    slide_.addAction(action);
    connect(action, &QAction::triggered, this, [this, command] {
        command();
        slide_.setFocus();
    });
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setIconSize({24, 24});
    button->setFocusPolicy(Qt::NoFocus);
    layout()->addWidget(button);
    return action;
}

void Player::setLesson(Lesson& lesson) {
    disconnect(following_);
    lesson_ = &lesson;
    following_ = connect(lesson_, &Lesson::changed, this, &Player::follow);
    pause();
    follow();
}

void Player::pause() {
    timer_.stop();
    play_->setIcon(icon("solve"));
}

void Player::stepTo(int step) {
    pause();
    lesson_->goTo(step);
}

void Player::stepBy(int way) {
    const int step = lesson_->step() + way;
    if (step < 0 || step > lesson_->lastStep()) {
        emit leftLesson(way);
    } else {
        stepTo(step);
    }
}

void Player::playOrPause() {
    if (timer_.isActive()) {
        pause();
        return;
    }
    timer_.start();
    play_->setIcon(icon("pause"));
    lesson_->goTo(lesson_->step() == lesson_->lastStep() ? 0 : lesson_->step() + 1);
}

void Player::follow() {
    const QSignalBlocker quiet(position_);
    position_->setMaximum(lesson_->lastStep());
    position_->setValue(lesson_->step());
    count_->setText(QString("%1 / %2").arg(lesson_->step() + 1).arg(lesson_->lastStep() + 1));
    if (lesson_->step() == lesson_->lastStep()) {
        pause();
    }
}

} // namespace cdads::ui
