#include "ui/export/vector_file.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace cdads::ui {

QByteArray svgOf(const Drawing& drawing) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(drawing.dotsPerInch);
    generator.setSize(drawing.size);
    generator.setViewBox(QRect({}, drawing.size));
    // Qt versions differ in whether they escape a title, so ours goes in afterwards.
    generator.setTitle("title");
    generator.setDescription("Drawn by CDADS Studio");
    QPainter painter(&generator);
    drawing.paint(painter);
    painter.end();

    static const QRegularExpression forbiddenInXml(R"([\x{0}-\x{8}\x{B}\x{C}\x{E}-\x{1F}\x{FFFE}\x{FFFF}])");
    static const QRegularExpression family(R"re(font-family="([^"]*)")re");
    return QString::fromUtf8(buffer.data())
        .replace(family, R"(font-family="\1, sans-serif")")
        .replace("<title>title</title>", "<title>" + drawing.title.toHtmlEscaped() + "</title>")
        .remove(forbiddenInXml)
        .toUtf8();
}

QByteArray pdfOf(const Drawing& drawing) {
    return pdfOf(std::span(&drawing, 1));
}

QByteArray pdfOf(std::span<const Drawing> pages) {
    const Drawing& drawing = pages.front();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(drawing.title);
    writer.setCreator("CDADS Studio");
    writer.setResolution(drawing.dotsPerInch);
    writer.setPageSize(
        QPageSize(QSizeF(drawing.size) / drawing.dotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    for (const Drawing& page : pages) {
        if (&page != &drawing) {
            writer.newPage();
        }
        page.paint(painter);
    }
    painter.end();
    return buffer.data();
}

} // namespace cdads::ui
