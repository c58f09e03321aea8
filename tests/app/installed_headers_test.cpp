#include "tests/app/command_line.h"
#include "tests/support/checks.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace cdads::testing {

class InstalledHeadersTest : public QObject {
    Q_OBJECT

private slots:
    void eachExistsAndIncludesOnlyInstalledOnes() {
        const QStringList headers = QString(contentOf(sourcePath("packaging/installed-headers.txt")))
                                        .split('\n')
                                        .filter(QRegularExpression("^core/"));
        QVERIFY(headers.contains("core/solve.h"));
        const QRegularExpression include("#include \"(.*)\"");
        for (const QString& header : headers) {
            QVERIFY2(QFile::exists(sourcePath(header)), qPrintable(header));
            const QString text = contentOf(sourcePath(header));
            for (const QRegularExpressionMatch& match : include.globalMatch(text)) {
                const QString retired = match.captured(1).replace("core/", "core/compat/");
                QVERIFY2(headers.contains(match.captured(1)) || headers.contains(retired),
                         qPrintable(header + ": " + match.captured()));
            }
        }
    }
};

CDADS_SUITE(InstalledHeadersTest, "installed_headers")

} // namespace cdads::testing

#include "installed_headers_test.moc"
