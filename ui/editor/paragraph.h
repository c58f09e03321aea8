#pragma once

#include "ui/style/label.h"

#include <QPainter>

namespace cdads::ui {

/// Plain text in one of our colours. Unlike a Label, it wraps.
class Paragraph final : public QLabel {
public:
    explicit Paragraph(const QString& text = {}, Label::Tone tone = &Colours::mutedText) : tone_(tone) {
        setTextFormat(Qt::PlainText);
        setWordWrap(true);
        setText(text);
    }

    QSize minimumSizeHint() const override { return {0, fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(Colours(palette()).*tone_);
        painter.drawText(contentsRect(), Qt::AlignVCenter | Qt::TextWordWrap, text());
    }

private:
    Label::Tone tone_;
};

} // namespace cdads::ui
