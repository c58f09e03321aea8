#include "tests/support/checks.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace cdads::testing {
namespace {

/// The rows of the architecture page's tables, from the lowest layer up.
class Layers {
public:
    void add(const QString& top, const QString& section) {
        const QRegularExpression path("`([^`]*)`");
        for (const QString& row : section.split('\n').filter(QRegularExpression("^\\| `"))) {
            const QString firstCell = row.section('|', 1, 1);
            for (const QRegularExpressionMatch& match : path.globalMatch(firstCell)) {
                rows_[top + match.captured(1).remove("./")] = count_;
            }
            ++count_;
        }
    }

    /// -1 for a file that no row names.
    int of(const QString& file) const {
        const QString folder = file.left(file.lastIndexOf('/') + 1);
        const bool isWhole = file.startsWith("app/") || file.startsWith("core/compat/");
        const QString whole = file.startsWith("app/") ? "app/" : "core/compat/";
        return rows_.value(file.section('.', 0, 0), rows_.value(isWhole ? whole : folder, -1));
    }

private:
    QMap<QString, int> rows_;
    int count_ = 0;
};

} // namespace

class LayersTest : public QObject {
    Q_OBJECT

private slots:
    void noIncludeRunsUpwards() {
        const QStringList sections = QString(contentOf(sourcePath("docs/architecture.md"))).split("\n## ");
        Layers layers;
        layers.add("core/", sections.filter(QRegularExpression("^Core")).value(0));
        layers.add("ui/", sections.filter(QRegularExpression("^Window")).value(0));
        layers.add("", "| `app/` |");
        QVERIFY(layers.of("core/model/instance.h") < layers.of("core/solve.h"));

        const QRegularExpression include("#include \"(.*)\"");
        QStringList faults;
        int includes = 0;
        for (const char* top : {"core", "ui", "app"}) {
            for (QDirIterator files(sourcePath(top), {"*.h", "*.cpp"}, QDir::Files,
                                    QDirIterator::Subdirectories);
                 files.hasNext();) {
                const QString file = QDir(sourcePath("")).relativeFilePath(files.next());
                const QString text = contentOf(sourcePath(file));
                for (const QRegularExpressionMatch& match : include.globalMatch(text)) {
                    const QString header = match.captured(1);
                    // A retired header exists only in core/compat/.
                    const bool isRetired = !QFile::exists(sourcePath(header));
                    const int layer = layers.of(isRetired ? "core/compat/" : header);
                    if (layer < 0 || layer > layers.of(file) || (isRetired && layer != layers.of(file))) {
                        faults << file + " includes " + header;
                    }
                    ++includes;
                }
            }
        }
        QVERIFY(includes > 1000);
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }
};

CDADS_SUITE(LayersTest, "layers")

} // namespace cdads::testing

#include "layers_test.moc"
