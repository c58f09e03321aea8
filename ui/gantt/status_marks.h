#pragma once

#include "ui/style/colours.h"

class QPainter;
class QRect;

/// The signs on a bar, which the legend shows too. Each differs from the others in shape.
namespace cdads::ui {

/// What the stripe of a late order takes from the foot of a bar.
int lateStripeHeight(const QRect& bar);
void paintLateStripe(QPainter& painter, const QRect& bar, const Colours& colours);
/// A warning sign at the end of an order's last bar.
void paintLateSign(QPainter& painter, const QRect& bar, const Colours& colours);

/// A head and a needle in the bar's corner, light on dark so that it shows on every colour.
void paintPin(QPainter& painter, const QRect& bar);

/// The fill of work that is done, for a job of that colour.
QColor pastTone(const QColor& tone, const Colours& colours);

} // namespace cdads::ui
