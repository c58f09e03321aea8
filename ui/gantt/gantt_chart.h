#pragma once

#include "ui/document/solution.h"

#include <QAbstractScrollArea>

namespace cdads::ui {

class GanttPlot;
class Selection;
struct GanttScene;

/// The interactive Gantt chart: scroll bars, mouse and keys around a GanttPlot.
class GanttChart final : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit GanttChart(Selection& selection, QWidget* parent = nullptr);

    /// Positions in it are those of viewport().
    const GanttScene& scene() const;

    /// Keeps the zoom and the selection.
    void setSolution(std::optional<Solution> solution);

    void zoomIn();
    void zoomOut();
    void fitAll();

protected:
    bool viewportEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void followSelection();
    void updateScrollBars();
    void zoomAroundFocus(double factor);
    void hoverAt(std::optional<QPoint> position);
    bool navigate(int key);

    Selection& selection_;
    GanttPlot* plot_;
    /// While a button is down: where the pointer was last, and whether it has gone far enough to pan.
    std::optional<QPoint> grip_;
    bool panning_ = false;
    bool settingScrollBars_ = false;
};

} // namespace cdads::ui
