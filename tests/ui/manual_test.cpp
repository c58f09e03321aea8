#include "core/model/checker.h"
#include "tests/support/suite.h"
#include "tests/ui/studio.h"
#include "ui/files/examples.h"

#include <QAction>
#include <QDir>
#include <QListWidget>
#include <QTextBrowser>

namespace cdads::testing {

class ManualTest : public QObject {
    Q_OBJECT

    /// ./dev screenshots names the folder.
    static void photograph(Studio& studio, const QString& name) {
        const QString folder = qEnvironmentVariable("CDADS_SCREENSHOTS", studio.path({}));
        QTest::qWait(200);
        QVERIFY(studio.window().grab().save(QDir(folder).filePath(name)));
    }

private slots:
    void everyExampleOpensWithAValidSchedule() {
        const QStringList files = QDir(sourcePath("resources/examples")).entryList(QDir::Files);
        QCOMPARE(files.size(), ui::examples().size());
        Studio studio;
        for (const QString& file : files) {
            studio.openExample(file);
            const ui::Solution& shown = *studio.session().solution();
            QVERIFY(shown.instance->taskCount() > 0 &&
                    checkSchedule(*shown.instance, shown.schedule()).empty());
            QCOMPARE(studio.notice(), "");
        }
    }

    void theGuidesOpenOffline() {
        const Studio studio;
        Studio::press("Alt+2, F1");
        auto& text = studio.find<QTextBrowser>("guideText");
        VERIFY_CONTAINS(text.toPlainText(), "45 minutes");
        auto& pages = Studio::childOf<QListWidget>(*text.window());
        QCOMPARE(pages.currentRow(), 1);
        Studio::click(*pages.viewport(), pages.visualItemRect(pages.item(0)).center());
        VERIFY_CONTAINS(text.toPlainText(), "This guide follows one week");
        Studio::activate(*text.window());
        text.setFocus();
        Studio::press("Tab, Return");
        QCOMPARE(text.source().fileName(), "spreadsheets.md");
        for (const QString& file : QDir(sourcePath("docs")).entryList({"*.md"})) {
            QVERIFY2(QFile::exists(":/docs/" + file), qPrintable(file));
        }
    }

    void theScreenshotsShowTheRealWindow() {
        Studio studio;
        studio.window().resize(1520, 860);
        studio.find<QAction>("lightTheme").trigger();
        studio.openExample("workshop.json");
        Studio::press("F5");
        studio.settle();
        QVERIFY(studio.session().run().has_value());
        Studio::press("Ctrl+0");
        photograph(studio, "screenshot.png");

        studio.window().resize(1280, 720);
        Studio::press("Alt+2, 9, Ctrl+Right, Ctrl+Right, Ctrl+Right, Right, Right, Right");
        photograph(studio, "lesson.png");
        studio.find<QAction>("systemTheme").trigger();
    }
};

CDADS_SUITE(ManualTest, "manual")

} // namespace cdads::testing

#include "manual_test.moc"
