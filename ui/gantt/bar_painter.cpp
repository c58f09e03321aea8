#include "ui/gantt/bar_painter.h"

#include "ui/style/wording.h"

#include <QPainter>

namespace cdads::ui {
namespace {

constexpr int labelPadding = 2;
constexpr int narrowestLabel = 12;

/// A line with a knob on each piece of a split task, across the other tasks that lie between them.
void paintClasp(QPainter& painter, const GanttScene& scene, const ScheduledTask& task, const QColor& colour) {
    const QRect whole = scene.taskRect(task) & scene.area;
    if (whole.width() < 7) {
        return;
    }
    const int x = whole.left() + std::min(whole.width() / 2, 7);
    for (std::size_t piece = 1; piece < task.processors.size(); ++piece) {
        const int top = scene.barRect(task, task.processors[piece - 1]).bottom() - 2;
        const int bottom = scene.barRect(task, task.processors[piece]).top() + 2;
        painter.fillRect(x - 2, top, 5, bottom - top, scene.colours.background);
        painter.fillRect(x - 1, top, 3, bottom - top, colour);
        for (const int y : {top, bottom}) {
            painter.fillRect(x - 2, y - 2, 5, 5, textOn(colour));
            painter.fillRect(x - 1, y - 1, 3, 3, colour);
        }
    }
}

} // namespace

void BarPainter::paint(QPainter& painter, const GanttScene& scene) {
    if (!scene.solution) {
        return;
    }
    prepare(scene);
    painter.setFont(font_);
    for (StageId stage = 0; stage < scene.instance().stageCount(); ++stage) {
        if (scene.isInView(stage)) {
            paintStage(painter, scene, stage);
        }
    }
}

void BarPainter::prepare(const GanttScene& scene) {
    for (JobId job = 0; job < distinctJobColours; ++job) {
        normal_.at(job) = {jobColour(job), textOn(jobColour(job))};
        dimmed_.at(job) = {blend(jobColour(job), scene.colours.band, 0.25F), scene.colours.mutedText};
    }
    constexpr int mostCachedLabels = 20'000;
    if (instance_ != scene.solution->instance || font_ != scene.font || labels_.size() > mostCachedLabels) {
        instance_ = scene.solution->instance;
        font_ = scene.font;
        letterHeight_ = QFontMetrics(font_).ascent();
        labels_.clear();
    }
}

void BarPainter::paintStage(QPainter& painter, const GanttScene& scene, StageId stage) {
    const std::span<const ScheduledTask> tasks =
        scene.tasksBetween(stage, scene.area.left(), scene.area.right() + 1);
    // In a large plan many tasks fall on the same pixels, and painting them once is enough.
    std::vector<QRect> lastPainted(scene.instance().processors(stage));
    for (const ScheduledTask& task : tasks) {
        for (const ProcessorRange piece : task.processors) {
            const QRect bar = scene.barRect(task, piece) & scene.area;
            if (bar.isEmpty() || (lastPainted[piece.first].contains(bar) && task.job != scene.selectedJob)) {
                continue;
            }
            lastPainted[piece.first] = bar;
            painter.fillRect(bar, lookOf(scene, task.job).fill);
            paintLabel(painter, scene, task.job, bar);
        }
    }
    for (const ScheduledTask& task : tasks) {
        if (task.processors.size() > 1) {
            paintClasp(painter, scene, task, lookOf(scene, task.job).fill);
        }
    }
}

void BarPainter::paintLabel(QPainter& painter, const GanttScene& scene, JobId job, const QRect& bar) {
    const int room = bar.width() - 2 * labelPadding;
    if (room < narrowestLabel || bar.height() < letterHeight_) {
        return;
    }
    const QStaticText& label = labelOf(job, room);
    if (!label.text().isEmpty()) {
        const QSize spare = bar.size() - label.size().toSize();
        painter.setPen(lookOf(scene, job).text);
        painter.drawStaticText(bar.left() + spare.width() / 2, bar.top() + spare.height() / 2, label);
    }
}

const BarPainter::Look& BarPainter::lookOf(const GanttScene& scene, JobId job) const {
    return (scene.selectedJob && job != scene.selectedJob ? dimmed_ : normal_).at(job % distinctJobColours);
}

const QStaticText& BarPainter::labelOf(JobId job, int width) {
    const auto cached = [&](int key, auto makeText) -> const QStaticText& {
        auto label = labels_.find({job, key});
        if (label == labels_.end()) {
            label = labels_.insert({job, key}, QStaticText(makeText()));
            label->setTextFormat(Qt::PlainText);
            label->prepare({}, font_);
        }
        return *label;
    };
    const QStaticText& whole = cached(0, [&] { return Wording::job(*instance_, job); });
    if (whole.size().width() <= width) {
        return whole;
    }
    // In steps, so that zooming does not lay out every label anew.
    const int stepped = width - width % 8;
    return cached(stepped, [&] {
        constexpr int fewestLetters = 3;
        const QString elided = QFontMetrics(font_).elidedText(whole.text(), Qt::ElideRight, stepped);
        return elided.size() > fewestLetters ? elided : QString();
    });
}

} // namespace cdads::ui
