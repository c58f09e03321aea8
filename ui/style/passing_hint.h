#pragma once

#include "ui/style/label.h"

#include <QTimer>

namespace cdads::ui {

/// A line that floats over the foot of a widget, and hides itself some seconds after it is shown.
class PassingHint final : public Label {
public:
    PassingHint(const QString& text, QWidget& over);

    /// After a change of its font, or of the size of that widget.
    void place();

protected:
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QTimer timer_;
};

} // namespace cdads::ui
