#pragma once

#include "ui/style/colours.h"

#include <QLabel>

namespace cdads::ui {

/// One line of plain text, never guessed to be HTML, in one of our colours. It is elided where room is short.
class Label : public QLabel {
public:
    using Tone = QColor Colours::*;

    explicit Label(const QString& text = {}, Tone tone = &Colours::text, QWidget* parent = nullptr);

    void setTone(Tone tone);
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone tone_;
};

} // namespace cdads::ui
