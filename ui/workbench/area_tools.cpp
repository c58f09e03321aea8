#include "ui/workbench/area_tools.h"

#include "core/edit/constraint_edits.h"
#include "ui/document/selection.h"
#include "ui/document/workbench.h"
#include "ui/gantt/gantt_chart.h"
#include "ui/gantt/gantt_plot.h"
#include "ui/style/wording.h"
#include "ui/workbench/downtime_dialog.h"
#include "ui/workbench/pointer_time.h"

#include <QAction>
#include <QKeyEvent>

namespace cdads::ui {

DowntimeTool::DowntimeTool(GanttChart& chart, Workbench& workbench, QAction& mode, MoveTool::Attempt attempt)
    : chart_(chart), workbench_(workbench), mode_(mode), attempt_(std::move(attempt)) {}

bool DowntimeTool::start(QPoint pressed, Qt::KeyboardModifiers /*modifiers*/) {
    const GanttScene& scene = chart_.scene();
    const StageId stage = scene.stageNear(pressed.y());
    if (!mode_.isChecked() || workbench_.solution() == nullptr) {
        return false;
    }
    workbench_.holdStill();
    const Time time = pointerTimeAt(scene, stage, pressed.x());
    corner_ = Downtime{stage, time, time, {scene.processorAt(stage, pressed.y()), 1}};
    return true;
}

void DowntimeTool::moveTo(QPoint position, Qt::KeyboardModifiers /*modifiers*/) {
    chart_.plot().changeScene([&](GanttScene& scene) {
        const Time time = pointerTimeAt(scene, corner_->stage, position.x());
        const int processor = scene.processorAt(corner_->stage, position.y());
        const int first = corner_->processors.first;
        const Downtime period{corner_->stage,
                              std::min(time, corner_->from),
                              std::max(time, corner_->from),
                              {std::min(first, processor), std::abs(first - processor) + 1}};
        scene.gesture = {
            .downtime = period,
            .caption = tr("%1 down from %2 to %3")
                           .arg(Wording::processors(scene.instance(), period.stage, {period.processors}),
                                Wording::moment(scene.instance(), period.from, Edge::Start),
                                Wording::moment(scene.instance(), period.to, Edge::End))};
    });
}

void DowntimeTool::finish() {
    const Downtime period = *chart_.scene().gesture.downtime;
    const TimeScale scale = chart_.scene().instance().scale();
    cancel();
    if (period.from < period.to) {
        mode_.setChecked(false);
        attempt_([&] {
            InstanceData drawn{
                .stages = std::vector<StageData>(
                    period.stage + 1,
                    {.processors = workbench_.document().instance()->processors(period.stage)})};
            addDowntime(drawn, scale, period);
            DowntimeChange change;
            for (const DowntimeData& each : drawn.stages.back().downtime) {
                change.added.push_back({period.stage, each});
            }
            DowntimeDialog::apply(workbench_, tr("Add Downtime"), change, chart_);
        });
    }
}

void DowntimeTool::cancel() {
    if (std::exchange(corner_, std::nullopt)) {
        chart_.restoreScene();
    }
}

bool DowntimeTool::takeKey(const QKeyEvent& event) {
    const bool leaves = event.key() == Qt::Key_Escape && mode_.isChecked();
    if (leaves) {
        mode_.setChecked(false);
    }
    return leaves;
}

bool BoxTool::start(QPoint pressed, Qt::KeyboardModifiers modifiers) {
    corner_ = modifiers.testFlag(Qt::ShiftModifier) ? std::optional(pressed) : std::nullopt;
    return corner_.has_value();
}

void BoxTool::moveTo(QPoint position, Qt::KeyboardModifiers /*modifiers*/) {
    chart_.plot().changeScene(
        [&](GanttScene& scene) { scene.gesture.box = QRect::span(*corner_, position); });
}

void BoxTool::finish() {
    const GanttScene& scene = chart_.scene();
    std::vector<TaskRef> tasks;
    for (const ScheduledTask& task : scene.solution->schedule().tasks()) {
        if (std::ranges::any_of(task.processors, [&](ProcessorRange piece) {
                return scene.barRect(task, piece).intersects(scene.gesture.box);
            })) {
            tasks.push_back({task.job, task.stage});
        }
    }
    cancel();
    selection_.selectTasks(std::move(tasks));
}

void BoxTool::cancel() {
    if (std::exchange(corner_, std::nullopt)) {
        chart_.restoreScene();
    }
}

} // namespace cdads::ui
