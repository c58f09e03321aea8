#include "ui/export/paper.h"

#include "core/model/input_error.h"

#include <QBuffer>
#include <QFontInfo>
#include <QLocale>
#include <QPainter>
#include <QPdfWriter>

#include <numeric>

namespace cdads::ui {
namespace {

QPageLayout pdfPageLayout() {
    const bool usesLetter = QLocale().measurementSystem() == QLocale::ImperialUSSystem;
    return {QPageSize(usesLetter ? QPageSize::Letter : QPageSize::A4),
            QPageLayout::Landscape,
            {12, 12, 12, 12},
            QPageLayout::Millimeter};
}

} // namespace

Colours paperColours() {
    QPalette palette(Qt::white);
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, QColor::fromRgb(0x1B1F24));
    return Colours(palette);
}

QFont paperFont() {
    QFont font(QFontInfo(QFont()).family());
    font.setPixelSize(16);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QSize layoutSizeFor(const QPagedPaintDevice& device) {
    constexpr QSize smallest(700, 500);
    const QSize page = device.pageLayout().paintRectPixels(Pages::dotsPerInch).size().expandedTo({1, 1});
    const bool isTiny = page.width() < smallest.width() || page.height() < smallest.height();
    return isTiny ? page.scaled(smallest, Qt::KeepAspectRatioByExpanding) : page;
}

QSize pdfLayoutSize() {
    return pdfPageLayout().paintRectPixels(Pages::dotsPerInch).size();
}

bool paintPages(QPagedPaintDevice& device, Pages& pages, const std::vector<int>& sequence,
                const Interruption& interruption) {
    QPainter painter;
    if (!painter.begin(&device)) {
        return false;
    }
    const double scale = static_cast<double>(device.width()) / pages.size().width();
    painter.scale(scale, scale);
    for (std::size_t sheet = 0; sheet < sequence.size() && !interrupts(interruption); ++sheet) {
        if (sheet > 0 && !device.newPage()) {
            return false;
        }
        pages.paint(painter, sequence[sheet]);
    }
    return painter.end();
}

QByteArray pdfOf(Pages& pages, const QString& title, const Interruption& interruption) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setCreator("CDADS Studio");
    writer.setResolution(Pages::dotsPerInch);
    writer.setPageLayout(pdfPageLayout());
    std::vector<int> all(pages.count());
    std::iota(all.begin(), all.end(), 0);
    if (!paintPages(writer, pages, all, interruption)) {
        throw InputError("cannot draw the pages");
    }
    if (interrupts(interruption)) {
        throw InputError("the export was cancelled");
    }
    return buffer.data();
}

} // namespace cdads::ui
