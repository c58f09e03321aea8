#include "ui/learn/ordering_lesson.h"

#include <QKeyEvent>

namespace cdads::ui {
namespace {

constexpr double chipPitch = 68;

} // namespace

QRectF OrderRow::chipRect(int place) const {
    return {room.left() + place * chipPitch, room.top() + 5, chipPitch - 8, room.height() - 10};
}

void OrderRow::paint(const Slide& slide, const LessonShop& shop) const {
    for (int place = 0; place < std::ssize(jobs); ++place) {
        const QRectF rect = chipRect(place);
        slide.chip(rect, jobs[place], shop.job(jobs[place]), chosen == place);
        // A grip, to show that it can be dragged.
        slide.line({rect.left() + 7, rect.top() + 8}, {rect.left() + 7, rect.bottom() - 6},
                   QPen(textOn(jobColour(jobs[place])), 2, Qt::DotLine));
    }
}

std::vector<OrderRow> OrderingLesson::orderRows() const {
    std::vector<OrderRow> rows = makeRows();
    if (choice_ && !rows[choice_->row].jobs.empty()) {
        rows[choice_->row].chosen = choice_->place;
    }
    return rows;
}

void OrderingLesson::press(QPointF point) {
    const std::vector<OrderRow> rows = makeRows();
    choice_.reset();
    for (int row = 0; row < std::ssize(rows); ++row) {
        for (int place = 0; place < std::ssize(rows[row].jobs); ++place) {
            if (rows[row].chipRect(place).adjusted(-4, -4, 4, 4).contains(point)) {
                choice_ = {row, place};
            }
        }
    }
    refresh();
}

void OrderingLesson::drag(QPointF point) {
    if (choice_) {
        moveChosenTo(qFloor((point.x() - makeRows()[choice_->row].room.left() + 4) / chipPitch));
    }
}

void OrderingLesson::key(const QKeyEvent& event) {
    const auto along = [&](Qt::Key back, Qt::Key forth) {
        return static_cast<int>(event.key() == forth) - static_cast<int>(event.key() == back);
    };
    if (!choice_) {
        choice_ = Choice();
    } else if (event.modifiers().testFlag(Qt::ControlModifier)) {
        moveChosenTo(choice_->place + along(Qt::Key_Left, Qt::Key_Right));
    } else {
        choice_->row = std::clamp(choice_->row + along(Qt::Key_Up, Qt::Key_Down), 0,
                                  static_cast<int>(makeRows().size()) - 1);
        choice_->place = nearestPlace(choice_->place + along(Qt::Key_Left, Qt::Key_Right));
    }
    refresh();
}

int OrderingLesson::nearestPlace(int place) const {
    return std::max(0, std::min(place, static_cast<int>(makeRows()[choice_->row].jobs.size()) - 1));
}

void OrderingLesson::moveChosenTo(int place) {
    if (const int to = nearestPlace(place); to != choice_->place) {
        moveJob(choice_->row, std::exchange(choice_->place, to), to);
        refresh();
    }
}

} // namespace cdads::ui
