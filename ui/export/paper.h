#pragma once

#include "core/model/interruption.h"
#include "ui/style/colours.h"

#include <QFont>
#include <QSize>

#include <vector>

class QPagedPaintDevice;

/// What all that is printed has in common. None of it needs a widget or the window's thread.
namespace cdads::ui {

/// Something that is laid out on pages of one size. Lengths are in dots.
class Pages {
public:
    static constexpr int dotsPerInch = 144;

    virtual ~Pages() = default;

    virtual int count() const = 0;
    virtual QSize size() const = 0;
    virtual void paint(QPainter& painter, int page) = 0;

protected:
    Pages() = default;
    Pages(const Pages&) = default;
    Pages(Pages&&) = default;
    Pages& operator=(const Pages&) = default;
    Pages& operator=(Pages&&) = default;
};

Colours paperColours();
/// Sized in dots and unhinted, so that text is as wide on paper as it was measured.
QFont paperFont();

/// The size to lay pages out for. Labels or a tiny sheet get that of a larger one, which is scaled down.
QSize layoutSizeFor(const QPagedPaintDevice& device);
/// A4, or Letter where that is usual, in landscape.
QSize pdfLayoutSize();

/// Paints those pages, counted from 0, one to a sheet. False if the device cannot be painted on.
bool paintPages(QPagedPaintDevice& device, Pages& pages, const std::vector<int>& sequence,
                const Interruption& interruption = {});

/// All of them, laid out for pdfLayoutSize(). Throws InputError, also if it is interrupted.
QByteArray pdfOf(Pages& pages, const QString& title, const Interruption& interruption = {});

} // namespace cdads::ui
