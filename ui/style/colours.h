#pragma once

#include "core/model/instance_data.h"

#include <QColor>
#include <QPalette>

namespace cdads::ui {

inline constexpr int distinctJobColours = 12;

/// The same in every view and theme. The colours differ in lightness as well as hue, so that they stay
/// apart with each kind of colour blindness.
QColor jobColour(JobId job);

/// Black or white, whichever has more contrast.
QColor textOn(const QColor& background);

/// `share` of `colour`, and the rest of `background`. Opaque colours are much faster to draw.
QColor blend(const QColor& colour, const QColor& background, float share);

/// What our own painting needs beyond the palette's roles, derived from them.
struct Colours {
    explicit Colours(const QPalette& palette);

    QColor background;
    QColor text;
    QColor mutedText;
    QColor band;
    QColor line;
    QColor accent;
    QColor bound;
    QColor good;
    QColor bad;
};

} // namespace cdads::ui
