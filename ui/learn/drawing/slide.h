#pragma once

#include "ui/learn/drawing/slide_record.h"
#include "ui/style/colours.h"

#include <QPainter>

namespace cdads::ui {

/// How a text looks. Sizes are those of a slide 1280 wide.
struct Type {
    int size = 22;
    QColor Colours::*tone = &Colours::text;
    bool isBold = false;
    Qt::Alignment alignment = Qt::AlignLeft;

    Type centred() const { return {size, tone, isBold, Qt::AlignHCenter}; }
    Type right() const { return {size, tone, isBold, Qt::AlignRight}; }
};

inline constexpr Type mutedType{20, &Colours::mutedText};
inline constexpr Type boldType{22, &Colours::text, true};
inline constexpr Type panelType{24, &Colours::accent, true};

/// What lessons draw with, on the screen and into files alike.
struct Slide {
    QPainter& painter;
    Colours colours;
    SlideRecord* record = nullptr;

    static double widthOf(const QString& words, const Type& type = {});
    /// Of a paragraph.
    static double heightOf(const QString& words, double width, const Type& type);

    /// One line. Where it does not fit it shrinks a little, and is then elided. Returns its width.
    double text(const QRectF& room, const QString& words, const Type& type = {}) const;
    /// One line of our own, in which "p_{ij}" has a subscript.
    void formula(const QRectF& room, const QString& markup, const Type& type = {}) const;
    /// Centred on that colour. False, with nothing drawn, where it does not fit.
    bool label(const QRectF& room, const QString& words, const QColor& background, int size = 24) const;
    void paragraph(const QRectF& room, const QString& words, const Type& type = {}) const;

    void box(const QRectF& rect, const QColor& fill, const QPen& outline = Qt::NoPen) const;
    void line(QPointF from, QPointF to, const QPen& pen) const;
    void arrow(QPointF from, QPointF to, const QColor& colour) const;
    /// A bracket as wide as the strip, at its top, with the words below.
    void bracket(const QRectF& strip, const QString& words, const Type& type = {}) const;
    /// A box in the job's colour.
    void chip(const QRectF& rect, JobId job, const QString& words, bool isMarked = false) const;
    /// The jobs in a row from the left, as wide as the room allows.
    void list(const QRectF& room, const LessonShop& shop, const PriorityList& jobs) const;
    /// A light shade of the colour, on which text stays readable.
    QColor tint(QColor Colours::*tone) const;
};

/// Each cuts a strip off the room.
QRectF takeTop(QRectF& room, double height);
QRectF takeBottom(QRectF& room, double height);
QRectF takeLeft(QRectF& room, double width);
QRectF takeRight(QRectF& room, double width);

/// One of `count` equal columns, with a gap between them.
QRectF columnOf(const QRectF& room, int index, int count, double gap = 40);

} // namespace cdads::ui
