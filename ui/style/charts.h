#pragma once

#include <QFont>
#include <QPalette>

class QCategoryAxis;
class QChart;
class QValueAxis;
class QWidget;

/// What our Qt Charts have in common.
namespace cdads::ui {

/// Most gains come in the first moments, so an axis of seconds counts powers of ten.
double positionOfSeconds(double seconds);
/// Whole powers of ten around the two times. Do not narrow the axis afterwards: Qt moves a label that falls
/// outside to the end of the axis, where it names the wrong time.
void setDecades(QCategoryAxis& axis, double firstSeconds, double lastSeconds);
/// The last label is at `endSeconds`, and the axis goes on a little past it and past `lastSeconds`.
void setDecadesUpTo(QCategoryAxis& axis, double firstSeconds, double endSeconds, double lastSeconds);

/// Round ticks, at most about `count` of them, and no closer than `finest`.
void setRoundTicks(QValueAxis& axis, double low, double high, int count, double finest);

struct ChartLook {
    QPalette palette;
    QFont font;
};

/// Gives the background, legend and axes those colours and that font.
void styleChart(QChart& chart, const ChartLook& look);
void styleChart(QChart& chart, const QWidget& widget);

} // namespace cdads::ui
