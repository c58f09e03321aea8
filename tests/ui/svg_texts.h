#pragma once

#include <QStringList>
#include <QXmlStreamReader>

namespace cdads::testing {

/// Empty if it is no well-formed XML.
inline QStringList textsInSvg(const QByteArray& svg) {
    QStringList texts;
    QXmlStreamReader reader(svg);
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::StartElement &&
            (reader.name() == u"text" || reader.name() == u"title")) {
            texts << reader.readElementText();
        }
    }
    return reader.hasError() ? QStringList() : texts;
}

} // namespace cdads::testing
