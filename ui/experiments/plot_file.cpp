#include "ui/experiments/plot_file.h"

#include "ui/export/vector_file.h"
#include "ui/style/theme.h"

#include <QBarCategoryAxis>
#include <QBuffer>
#include <QChart>
#include <QCoreApplication>
#include <QGraphicsScene>
#include <QPainter>
#include <QTextDocumentFragment>

namespace cdads::ui {
namespace {

int widestLabel(const QStringList& labels, const QFont& font) {
    int widest = 0;
    for (const QString& html : labels) {
        widest = std::max(widest, QFontMetrics(font).horizontalAdvance(
                                      QTextDocumentFragment::fromHtml(html).toPlainText()));
    }
    return widest;
}

/// About the width of a page's text, and wider where a name would be cut short.
QSize sizeForNames(const QChart& chart) {
    constexpr QSize usual(680, 420);
    constexpr int forAxis = 110;
    constexpr int besideAName = 50;
    QStringList names;
    if (auto* boxes = qobject_cast<QBarCategoryAxis*>(chart.axes(Qt::Horizontal).constFirst())) {
        names = boxes->categories();
    } else {
        std::ranges::transform(chart.series(), std::back_inserter(names), &QAbstractSeries::name);
    }
    const int needed =
        forAxis + static_cast<int>(names.size()) * (widestLabel(names, chart.legend()->font()) + besideAName);
    return needed > usual.width() ? QSize(needed, std::max(usual.height(), needed / 3)) : usual;
}

QByteArray pngOf(const Drawing& drawing) {
    // Sharp in print, but no larger than image viewers open with ease.
    constexpr double widestImage = 8'000;
    const double scale = std::min(3.0, widestImage / drawing.size.width());
    QImage image(drawing.size * scale, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(scale, scale);
    drawing.paint(painter);
    painter.end();
    const int dotsPerMetre = qRound(scale * drawing.dotsPerInch / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    image.setText("Title", drawing.title);
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

} // namespace

ChartLook lookOnPaper() {
    QFont font;
    font.setPixelSize(14);
    // Hinted letters are spaced for a screen's pixels, which shows once a drawing is enlarged.
    font.setHintingPreference(QFont::PreferNoHinting);
    return {lightPalette(), font};
}

QByteArray plotFileOf(std::unique_ptr<QChart> chart, const QString& title, const QString& fileName) {
    const QRect page({}, sizeForNames(*chart));
    QGraphicsScene scene(page);
    chart->axes(Qt::Horizontal).constFirst()->setTruncateLabels(false);
    chart->setMargins({6, 6, 6, 6});
    scene.addItem(chart.get());
    chart.release()->setGeometry(page);
    // A chart lays itself out by events.
    QCoreApplication::sendPostedEvents(&scene);
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    const Drawing drawing{title, page.size(), [&](QPainter& painter) {
                              painter.setRenderHint(QPainter::Antialiasing);
                              scene.render(&painter, page, page);
                          }};
    if (fileName.endsWith(".svg", Qt::CaseInsensitive)) {
        return svgOf(drawing);
    }
    return fileName.endsWith(".pdf", Qt::CaseInsensitive) ? pdfOf(drawing) : pngOf(drawing);
}

} // namespace cdads::ui
