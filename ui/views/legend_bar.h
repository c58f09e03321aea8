#pragma once

#include "ui/gantt/legend.h"

#include <QWidget>

class QToolButton;

namespace cdads::ui {

class ColourChoice;

/// The button that chooses what to colour by, and the legend. It hides while it has neither.
class LegendBar final : public QWidget {
    Q_OBJECT

public:
    LegendBar(const ColourChoice& choice, const QString& name);

    void setLegend(Legend legend);
    const Legend& legend() const { return legend_; }

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void arrange();

    const ColourChoice& choice_;
    QToolButton* button_;
    Legend legend_;
    QPoint origin_;
};

} // namespace cdads::ui
