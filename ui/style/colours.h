#pragma once

#include "core/model/instance_data.h"

#include <QColor>
#include <QPalette>

class QPainter;
class QRect;

namespace cdads::ui {

inline constexpr int distinctJobColours = 12;

/// The same in every view and theme. The colours differ in lightness as well as hue, so that they stay
/// apart with each kind of colour blindness.
QColor jobColour(JobId job);

inline constexpr int distinctValueColours = 24;

/// For the values of a family or a field: those of the jobs, and then as many again.
QColor valueColour(int index);

/// Black or white, whichever has more contrast.
QColor textOn(const QColor& background);

/// `share` of `colour`, and the rest of `background`. Opaque colours are much faster to draw.
QColor blend(const QColor& colour, const QColor& background, float share);

/// What our own painting needs beyond the palette's roles, derived from them.
struct Colours {
    explicit Colours(const QPalette& palette);

    /// For a fill that would hardly show on a band, such as white on a light one. Invalid for any other.
    QColor edgeOf(const QColor& fill) const;

    QColor background;
    QColor text;
    QColor mutedText;
    QColor band;
    QColor line;
    /// Outside the shifts of a stage.
    QColor closed;
    QColor accent;
    QColor bound;
    QColor good;
    QColor bad;
};

/// Without an edge if that is invalid, or if the box is too small for one.
void fillEdged(QPainter& painter, const QRect& box, const QColor& fill, const QColor& edge);

} // namespace cdads::ui
