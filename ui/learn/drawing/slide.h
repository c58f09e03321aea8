#pragma once

#include "ui/learn/lesson_shop.h"
#include "ui/style/colours.h"

#include <QPainter>

namespace cdads::ui {

/// How a text looks. Sizes are those of a slide 1280 wide.
struct Type {
    int size = 22;
    QColor Colours::*tone = &Colours::text;
    bool isBold = false;
    Qt::Alignment alignment = Qt::AlignLeft;
};

/// What lessons draw with, on the screen and into files alike.
struct Slide {
    QPainter& painter;
    Colours colours;

    /// One line. Where it does not fit it shrinks a little, and is then elided. Returns its width.
    double text(const QRectF& room, const QString& words, const Type& type = {}) const;
    /// Centred on that colour; nothing where it does not fit.
    void label(const QRectF& room, const QString& words, const QColor& background, int size = 24) const;
    void paragraph(const QRectF& room, const QString& words, int size) const;
    void box(const QRectF& rect, const QColor& fill, const QPen& outline = Qt::NoPen) const;
    void line(QPointF from, QPointF to, const QPen& pen) const;
    /// A box in the job's colour.
    void chip(const QRectF& rect, JobId job, const QString& words, bool isMarked = false) const;
    /// The jobs in a row, after a caption.
    void list(QPointF corner, const QString& caption, const LessonShop& shop, const PriorityList& jobs) const;
};

/// Cuts a strip off the top of the room.
QRectF takeTop(QRectF& room, double height);

/// The left (0) or right (1) half, with a gap between them.
QRectF halfOf(const QRectF& room, int side);

} // namespace cdads::ui
