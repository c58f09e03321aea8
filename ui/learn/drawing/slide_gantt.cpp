#include "ui/learn/drawing/slide_gantt.h"

#include "ui/learn/drawing/job_bars.h"
#include "ui/style/round_step.h"

namespace cdads::ui {
namespace {

constexpr double slideAxisHeight = 28;
constexpr double gapBetweenSlideStages = 10;
/// For the flag at the end of the axis.
constexpr double slideGanttMargin = 22;

} // namespace

SlideGantt::SlideGantt(LessonShop shop, const QRectF& room, Time horizon, double headingHeight)
    : shop_(std::move(shop)), room_(room), horizon_(horizon), headingHeight_(headingHeight) {
    int rows = 0;
    for (StageId stage = 0; stage < shop_.stageCount(); ++stage) {
        rows += shop_.instance().processors(stage);
        nameWidth_ = std::max(nameWidth_, std::min(Slide::widthOf(shop_.stage(stage), boldType) + 14, 150.0));
    }
    const double headings = std::max(headingHeight, gapBetweenSlideStages) * shop_.stageCount();
    rowHeight_ = std::min(90.0, (room.height() - slideAxisHeight - headings) / rows);
}

double SlideGantt::xOf(Time time) const {
    const double left = room_.left() + (headingHeight_ > 0 ? 0 : nameWidth_);
    return left + (room_.right() - slideGanttMargin - left) * static_cast<double>(time) /
                      static_cast<double>(horizon_);
}

Time SlideGantt::timeAt(double x) const {
    return std::llround(static_cast<double>(horizon_) * (x - xOf(0)) / (xOf(horizon_) - xOf(0)));
}

QRectF SlideGantt::rectOf(StageId stage, Time from, Time to) const {
    double top = room_.top() + std::max(headingHeight_, gapBetweenSlideStages) * (stage + 1);
    for (StageId before = 0; before < stage; ++before) {
        top += rowHeight_ * shop_.instance().processors(before);
    }
    return {xOf(from), top, xOf(to) - xOf(from), rowHeight_ * shop_.instance().processors(stage)};
}

std::vector<QRectF> SlideGantt::rectsOf(const ScheduledTask& task) const {
    const QRectF all = rectOf(task.stage, task.start, task.end);
    std::vector<QRectF> rects;
    for (const ProcessorRange& range : task.processors) {
        rects.emplace_back(all.left(), all.top() + range.first * rowHeight_, all.width(),
                           range.count * rowHeight_);
    }
    return rects;
}

QRectF SlideGantt::besideName(StageId stage) const {
    return {room_.left() + nameWidth_, rectOf(stage, 0, 0).top() - headingHeight_, room_.width() - nameWidth_,
            headingHeight_};
}

double SlideGantt::axisTop() const {
    return rectOf(shop_.stageCount() - 1, 0, 0).bottom();
}

Time SlideGantt::axisStep() const {
    const double labelWidth = Slide::widthOf(shop_.time(horizon_), mutedType) + 36;
    return std::llround(
        roundStep(std::max(1.0, static_cast<double>(horizon_) * labelWidth / (xOf(horizon_) - xOf(0)))));
}

void SlideGantt::paintGrid(const Slide& slide, std::optional<Time> flagged) const {
    if (slide.record != nullptr) {
        slide.record->charts.push_back({shop_});
    }
    for (StageId stage = 0; stage < shop_.stageCount(); ++stage) {
        QRectF rows = rectOf(stage, 0, horizon_);
        slide.text({room_.left(), rows.top() - headingHeight_, nameWidth_ - 8,
                    headingHeight_ > 0 ? headingHeight_ : rows.height()},
                   shop_.stage(stage), boldType);
        for (int row = 0; row < shop_.instance().processors(stage); ++row) {
            slide.box(takeTop(rows, rowHeight_).adjusted(0, 1, 0, -1),
                      blend(slide.colours.text, slide.colours.background, 0.08F));
        }
    }
    for (Time tick = 0; tick <= horizon_; tick += axisStep()) {
        const double width = Slide::widthOf(shop_.time(tick), mutedType) + 4;
        if (flagged && std::abs(xOf(tick) - xOf(*flagged)) <
                           (width + Slide::widthOf(shop_.time(*flagged), boldType)) / 2 + 12) {
            continue;
        }
        slide.line({xOf(tick), axisTop()}, {xOf(tick), axisTop() + 4}, QPen(slide.colours.mutedText, 1.5));
        slide.text({xOf(tick) - width / 2, axisTop() + 3, width, slideAxisHeight - 3}, shop_.time(tick),
                   mutedType.centred());
    }
}

void SlideGantt::paintRuling(const Slide& slide) const {
    const Time fine = std::llround(roundStep(std::max(1.0, static_cast<double>(axisStep()) / 5)));
    for (StageId stage = 0; stage < shop_.stageCount(); ++stage) {
        for (Time tick = 0; tick <= horizon_; tick += axisStep() % fine == 0 ? fine : axisStep()) {
            const QRectF rows = rectOf(stage, tick, tick);
            slide.line(rows.topLeft(), rows.bottomLeft(),
                       QPen(tick % axisStep() == 0 ? slide.colours.mutedText : slide.colours.closed, 1));
        }
    }
}

void SlideGantt::paintTasks(const Slide& slide, std::span<const ScheduledTask> tasks,
                            std::optional<TaskRef> marked) const {
    std::vector<JobBar> bars;
    for (const ScheduledTask& task : tasks) {
        for (const QRectF& rect : rectsOf(task)) {
            bars.push_back(
                {rect, task.job, marked && marked->job == task.job && marked->stage == task.stage});
        }
        if (slide.record != nullptr) {
            slide.record->charts.back().tasks.push_back(task);
        }
    }
    paintJobBars(slide, shop_, std::move(bars));
}

void SlideGantt::paintSchedule(const Slide& slide, const Schedule& schedule,
                               std::optional<TaskRef> marked) const {
    paintGrid(slide, schedule.makespan());
    paintTasks(slide, schedule.tasks(), marked);
    paintMoment(slide, schedule.makespan(), slide.colours.text);
}

void SlideGantt::paintMoment(const Slide& slide, Time time, const QColor& colour) const {
    for (StageId stage = 0; stage < shop_.stageCount(); ++stage) {
        const QRectF rows = rectOf(stage, time, time).adjusted(0, -4, 0, 4);
        slide.line(rows.topLeft(), rows.bottomLeft(), QPen(colour, 3, Qt::SolidLine, Qt::FlatCap));
    }
    const double width = Slide::widthOf(shop_.time(time), boldType) + 14;
    const QRectF flag(std::clamp(xOf(time) - width / 2, room_.left() - 16, room_.right() + 16 - width),
                      axisTop() + 1, width, slideAxisHeight - 1);
    slide.box(flag, colour);
    slide.label(flag, shop_.time(time), colour, 21);
    if (slide.record != nullptr) {
        slide.record->charts.back().flags.push_back(time);
    }
}

} // namespace cdads::ui
