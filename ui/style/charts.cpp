#include "ui/style/charts.h"

#include "ui/style/colours.h"
#include "ui/style/round_step.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QWidget>

#include <cmath>

namespace cdads::ui {
namespace {

void labelSeconds(QCategoryAxis& axis, double seconds) {
    axis.append(Wording::tr("%1 s").arg(Wording::number(Decimal(std::llround(seconds * 1e4), 4))),
                positionOfSeconds(seconds));
}

/// From the power `first` up to the position `last`, on an axis that ends at the position `end`.
void labelDecades(QCategoryAxis& axis, int first, double last, double end) {
    for (const QString& label : axis.categoriesLabels()) {
        axis.remove(label);
    }
    axis.setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    // A label at the very edge would be dropped.
    axis.setRange(first - 0.001, end + 0.001);
    axis.setStartValue(first - 1);
    for (int power = first; power <= last; ++power) {
        labelSeconds(axis, std::pow(10.0, power));
    }
}

} // namespace

double positionOfSeconds(double seconds) {
    return std::log10(std::max(seconds, 0.0001));
}

void setDecades(QCategoryAxis& axis, double firstSeconds, double lastSeconds) {
    const int last = qCeil(positionOfSeconds(lastSeconds * 1.1));
    labelDecades(axis, std::min(qFloor(positionOfSeconds(firstSeconds)), last - 1), last, last);
}

void setDecadesUpTo(QCategoryAxis& axis, double firstSeconds, double endSeconds, double lastSeconds) {
    const double end = positionOfSeconds(endSeconds);
    const int first = std::min(qFloor(positionOfSeconds(firstSeconds)), qFloor(end) - 1);
    const double last = std::max(end, positionOfSeconds(lastSeconds));
    // Of two labels that are too close, Qt would hide the one at the end.
    const double roomForALabel = (last - first) * 0.11;
    labelDecades(axis, first, end - roomForALabel, last + (last - first) * 0.04);
    labelSeconds(axis, endSeconds);
}

void setRoundTicks(QValueAxis& axis, double low, double high, int count, double finest) {
    const double step = roundStep(std::max((high - low) / count, finest));
    // The old step on a new range could mean millions of ticks.
    axis.setTickType(QValueAxis::TicksFixed);
    axis.setRange(low, high);
    axis.setTickInterval(step);
    axis.setTickAnchor(std::ceil(low / step) * step);
    axis.setTickType(QValueAxis::TicksDynamic);
    axis.setLabelFormat("%." + QString::number(std::max(0, qCeil(-std::log10(step) - 1e-9))) + 'f');
}

void styleChart(QChart& chart, const QWidget& widget) {
    styleChart(chart, {widget.palette(), widget.font()});
}

void styleChart(QChart& chart, const ChartLook& look) {
    const Colours colours(look.palette);
    const QFont small = scaledFont(look.font, 0.92);
    chart.setLocalizeNumbers(true);
    chart.setBackgroundRoundness(0);
    chart.setBackgroundBrush(colours.background);
    chart.layout()->setContentsMargins(0, 0, 0, 0);
    chart.legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart.legend()->setLabelColor(colours.text);
    chart.legend()->setFont(small);
    for (QAbstractAxis* axis : chart.axes()) {
        axis->setLabelsColor(colours.mutedText);
        axis->setLabelsFont(small);
        axis->setTitleBrush(colours.mutedText);
        axis->setTitleFont(small);
        axis->setTruncateLabels(false);
        axis->setGridLineColor(colours.line);
        axis->setLinePenColor(colours.line);
    }
}

} // namespace cdads::ui
