#include "ui/gantt/bar_painter.h"

#include <QPainter>

namespace cdads::ui {
namespace {

/// A line with a knob on each piece of a split task, across the other tasks that lie between them.
void paintClasp(QPainter& painter, const GanttScene& scene, const ScheduledTask& task, const QColor& colour,
                const QColor& knob) {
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
            painter.fillRect(x - 2, y - 2, 5, 5, knob);
            painter.fillRect(x - 1, y - 1, 3, 3, colour);
        }
    }
}

} // namespace

void BarPainter::paint(QPainter& painter, const GanttScene& scene) {
    if (!scene.hasTasks()) {
        return;
    }
    prepare(scene);
    painter.setFont(scene.font);
    for (StageId stage = 0; stage < scene.instance().stageCount(); ++stage) {
        if (scene.isInView(stage)) {
            paintStage(painter, scene, stage);
        }
    }
}

void BarPainter::prepare(const GanttScene& scene) {
    normal_.clear();
    dimmed_.clear();
    for (const QColor& tone : scene.colouring->tones()) {
        const QColor edge = scene.colours.edgeOf(tone);
        normal_.push_back({tone, textOn(tone), edge});
        dimmed_.push_back({blend(tone, scene.colours.band, 0.25F),
                           blend(scene.colours.text, scene.colours.band, 0.8F),
                           edge.isValid() ? scene.colours.line : edge});
    }
    labels_.prepare(scene.solution->instance, scene.font);
}

void BarPainter::paintStage(QPainter& painter, const GanttScene& scene, StageId stage) {
    const std::span<const ScheduledTask> tasks =
        scene.tasksBetween(stage, scene.area.left(), scene.area.right() + 1);
    const std::vector<OpenHours::Stretch> closed = scene.closedInView(stage);
    // In a large plan many tasks fall on the same pixels, and painting them once is enough.
    std::vector<QRect> lastPainted(scene.instance().processors(stage));
    for (const ScheduledTask& task : tasks) {
        for (const ProcessorRange piece : task.processors) {
            const QRect bar = scene.barRect(task, piece) & scene.area;
            if (bar.isEmpty() || (lastPainted[piece.first].contains(bar) && task.job != scene.selectedJob)) {
                continue;
            }
            lastPainted[piece.first] = bar;
            paintBar(painter, scene, task, bar, closed);
        }
    }
    for (const ScheduledTask& task : tasks) {
        if (task.processors.size() > 1) {
            paintClasp(painter, scene, task, lookOf(scene, task).fill, lookOf(scene, task).text);
        }
    }
}

void BarPainter::paintBar(QPainter& painter, const GanttScene& scene, const ScheduledTask& task,
                          const QRect& bar, std::span<const OpenHours::Stretch> closed) {
    const Look& look = lookOf(scene, task);
    const QVarLengthArray<QRect, 4> parts = scene.openParts(bar, {task.start, task.end}, closed);
    const bool pauses = parts.size() != 1 || parts.front() != bar;
    const int inset = bar.height() * 2 / 5;
    if (pauses) {
        // A narrow bridge shows that the task rests, and keeps its processors.
        fillEdged(painter, bar.adjusted(0, inset, 0, -inset), look.fill, look.edge);
    }
    bool isNamed = false;
    for (const QRect& part : parts) {
        fillEdged(painter, part, look.fill, look.edge);
        isNamed = labels_.paint(painter, task.job, part, look.text) || isNamed;
    }
    if (pauses && !isNamed && parts.size() <= 2) {
        QRect aboveBridge(bar.topLeft(), QSize(bar.width(), inset));
        for (const QRect& part : parts) {
            part.left() == bar.left() ? aboveBridge.setLeft(part.right() + 1)
                                      : aboveBridge.setRight(part.left() - 1);
        }
        labels_.paint(painter, task.job, aboveBridge, scene.colours.text);
    }
}

const BarPainter::Look& BarPainter::lookOf(const GanttScene& scene, const ScheduledTask& task) const {
    return (scene.isDimmed(task) ? dimmed_ : normal_)
        .at(scene.colouring->toneOf(scene.instance(), {task.job, task.stage}));
}

} // namespace cdads::ui
