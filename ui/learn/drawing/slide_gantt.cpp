#include "ui/learn/slide_gantt.h"

#include "ui/style/round_step.h"

namespace cdads::ui {
namespace {

constexpr double slideAxisHeight = 28;
constexpr double slideNameWidth = 140;

} // namespace

SlideGantt::SlideGantt(const LessonShop& shop, const QRectF& room, Time horizon, double headingHeight)
    : shop_(shop), room_(room), horizon_(horizon), headingHeight_(headingHeight) {
    int rows = 0;
    for (StageId stage = 0; stage < shop.instance().stageCount(); ++stage) {
        rows += shop.instance().processors(stage);
    }
    rowHeight_ = std::min(
        80.0, (room.height() - slideAxisHeight - headingHeight * shop.instance().stageCount()) / rows);
}

double SlideGantt::xOf(Time time) const {
    // The last flag needs room on its right.
    return room_.left() + (room_.width() - 24) * static_cast<double>(time) / static_cast<double>(horizon_);
}

QRectF SlideGantt::rowsOf(StageId stage) const {
    double top = room_.top() + headingHeight_;
    for (StageId before = 0; before < stage; ++before) {
        top += headingHeight_ + rowHeight_ * shop_.instance().processors(before);
    }
    return {room_.left(), top, xOf(horizon_) - room_.left(), rowHeight_ * shop_.instance().processors(stage)};
}

QRectF SlideGantt::besideName(StageId stage) const {
    return {room_.left() + slideNameWidth, rowsOf(stage).top() - headingHeight_,
            room_.width() - slideNameWidth, headingHeight_};
}

void SlideGantt::paintGrid(const Slide& slide, Time flagged) const {
    const Instance& instance = shop_.instance();
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        const QRectF rows = rowsOf(stage);
        slide.text({rows.left(), rows.top() - headingHeight_, slideNameWidth - 6, headingHeight_},
                   shop_.stage(stage), {.isBold = true});
        for (int row = 0; row < instance.processors(stage); ++row) {
            slide.box({rows.left(), rows.top() + row * rowHeight_ + 1, rows.width(), rowHeight_ - 2},
                      blend(slide.colours.text, slide.colours.background, 0.08F));
        }
    }
    const double labelWidth = 36 + 14 * static_cast<double>(shop_.time(horizon_).size());
    const Time step =
        std::llround(roundStep(std::max(1.0, static_cast<double>(horizon_) * labelWidth / room_.width())));
    const double top = rowsOf(instance.stageCount() - 1).bottom();
    for (Time tick = 0; tick <= horizon_; tick += step) {
        if (std::abs(xOf(tick) - xOf(flagged)) < labelWidth - 26) {
            continue;
        }
        slide.line({xOf(tick), top}, {xOf(tick), top + 4}, QPen(slide.colours.mutedText, 1.5));
        slide.text({xOf(tick) - labelWidth / 2, top + 3, labelWidth, slideAxisHeight - 3}, shop_.time(tick),
                   {20, &Colours::mutedText, false, Qt::AlignHCenter});
    }
}

void SlideGantt::paintTask(const Slide& slide, const ScheduledTask& task, bool isMarked) const {
    for (const ProcessorRange& range : task.processors) {
        slide.chip({xOf(task.start), rowsOf(task.stage).top() + range.first * rowHeight_,
                    xOf(task.end) - xOf(task.start), range.count * rowHeight_},
                   task.job, shop_.job(task.job), isMarked);
    }
}

void SlideGantt::paintSchedule(const Slide& slide, const Schedule& schedule) const {
    for (const ScheduledTask& task : schedule.tasks()) {
        paintTask(slide, task);
    }
    paintMoment(slide, schedule.makespan(), slide.colours.text);
}

void SlideGantt::paintMoment(const Slide& slide, Time time, const QColor& colour) const {
    QRectF rows;
    for (StageId stage = 0; stage < shop_.instance().stageCount(); ++stage) {
        rows = rowsOf(stage);
        slide.line({xOf(time), rows.top()}, {xOf(time), rows.bottom()},
                   QPen(colour, 3, Qt::SolidLine, Qt::FlatCap));
    }
    const double width = 16 + 15 * static_cast<double>(shop_.time(time).size());
    const QRectF flag(std::clamp(xOf(time) - width / 2, room_.left() - 16, room_.right() + 8 - width),
                      rows.bottom() + 1, width, slideAxisHeight - 1);
    slide.box(flag, colour);
    slide.label(flag, shop_.time(time), colour, 21);
}

} // namespace cdads::ui
