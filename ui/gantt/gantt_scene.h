#pragma once

#include "ui/document/solution.h"
#include "ui/gantt/band_layout.h"
#include "ui/style/colours.h"

#include <QFont>
#include <QRect>

#include <span>

namespace cdads::ui {

/// What the chart shows and where on the widget: all that its layers need in order to paint.
struct GanttScene {
    struct StageFigures {
        double utilisation;
        Time longestTask;
    };

    // Set together, by show().
    std::optional<Solution> solution;
    std::vector<StageFigures> stages;

    /// It fits the instance only if hasTasks().
    BandLayout layout;
    /// The rectangle of the bars.
    QRect area;
    /// The ticks at the area's left edge, and the pixels that have scrolled out above it.
    double firstTick = 0;
    double scroll = 0;
    double pixelsPerTick = 1;

    Colours colours{QPalette()};
    QFont font;

    /// Always within the solution's instance.
    std::optional<JobId> selectedJob;
    /// These point into the solution's schedule.
    std::vector<const ScheduledTask*> tasksOfSelectedJob;
    const ScheduledTask* selectedTask = nullptr;
    const ScheduledTask* hoveredTask = nullptr;

    void show(std::optional<Solution> next);
    void select(std::optional<JobId> job, std::optional<StageId> stage);

    bool hasTasks() const { return solution && !solution->schedule().tasks().empty(); }
    const Instance& instance() const { return *solution->instance; }

    /// Far off screen it is clamped, so that it fits into an int at any zoom.
    double xOf(Time time) const;
    double yOf(double layoutY) const { return area.top() + layoutY - scroll; }
    bool isInView(StageId stage) const;

    /// In whole pixels, less a gap to its neighbours where it is large enough to spare one.
    QRect barRect(const ScheduledTask& task, ProcessorRange piece) const;
    /// Around all of its pieces.
    QRect taskRect(const ScheduledTask& task) const;

    /// All of the stage's tasks that reach between those two x, and perhaps a few before.
    std::span<const ScheduledTask> tasksBetween(StageId stage, double left, double right) const;
    const ScheduledTask* taskAt(QPoint position) const;
};

} // namespace cdads::ui
