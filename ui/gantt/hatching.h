#pragma once

#include "ui/style/colours.h"

class QPainter;
class QRect;

/// The two hatchings differ in slant, so that colour alone does not tell them apart. They draw lines and do
/// not clip, which works alike on screen, in PDF and in SVG.
namespace cdads::ui {

void hatchDowntime(QPainter& painter, const QRect& box, const Colours& colours);
/// `tint` is the colour of the task that follows.
void hatchChangeover(QPainter& painter, const QRect& box, const QColor& tint, const QColor& line,
                     const Colours& colours);

} // namespace cdads::ui
