#pragma once

#include <QSize>
#include <QString>

#include <functional>
#include <span>

class QPainter;

namespace cdads::ui {

/// One picture, which can be painted on anything.
struct Drawing {
    QString title;
    QSize size;
    std::function<void(QPainter&)> paint;
    int dotsPerInch = 96;
};

QByteArray svgOf(const Drawing& drawing);

/// A page of the drawing's own size.
QByteArray pdfOf(const Drawing& drawing);

/// A page for each. The first gives the title and the size of all.
QByteArray pdfOf(std::span<const Drawing> pages);

} // namespace cdads::ui
