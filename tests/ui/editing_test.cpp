#include "core/io/text/formats.h"
#include "tests/support/suite.h"
#include "tests/ui/studio.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>

namespace cdads::testing {

class EditingTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Studio> studio_;

    QString planAsHfs() const {
        return QString::fromStdString(writeHfs(studio_->plan())).trimmed().replace('\n', '/');
    }

private slots:
    void init() {
        studio_ = std::make_unique<Studio>();
        for (const char* name : {"jobTable", "stageTable"}) {
            QAbstractItemModel* model = studio_->find<ui::PlanTable>(name).model();
            new QAbstractItemModelTester(model, model);
        }
    }

    void cleanup() { studio_.reset(); }

    void typingANewPlanGivesAScheduleAtOnce() {
        Studio::press("Ctrl+N");
        studio_->settle();
        QCOMPARE(studio_->label("quality"), "No schedule yet");
        Studio::type("7 x2\t3\tLid\t2.5\t\t\t\t1\tShaft\t4\n");
        QCOMPARE(planAsHfs(), "4 2/2 2/7 2  3 1/2.5 1  0 1/0 1  1 1/4 1  0 1");
        QCOMPARE(studio_->plan().jobs[3].name, "Shaft");
        studio_->settle();
        QCOMPARE(studio_->label("makespan"), "11");
        QVERIFY(studio_->window().isWindowModified());
    }

    void enterStoresACellAndMovesDown() {
        Studio::press("Ctrl+N");
        Studio::type("1\n2\n3\n4\n");
        QCOMPARE(planAsHfs(), "4 2/2 2/1 1  0 1/2 1  0 1/3 1  0 1/4 1  0 1");
    }

    void undoAndRedoNameTheirStep() {
        studio_->open(sourcePath("tests/data/five-jobs.json"));
        const InstanceData before = studio_->plan();
        studio_->clickCell(0, 1);
        Studio::type("9\n");
        QCOMPARE(studio_->find<QAction>("undo").text(), "&Undo Change Task");
        Studio::press("Ctrl+Z");
        QVERIFY(studio_->plan() == before && !studio_->window().isWindowModified());
        Studio::press("Ctrl+Y");
        QVERIFY(studio_->plan().jobs[0].tasks[0] == TaskData{Decimal(9)});
    }

    void aBadValueIsRefusedInItsCell() {
        studio_->open(sourcePath("tests/data/five-jobs.json"));
        studio_->clickCell(0, 2);
        Studio::type("5 x3\n");
        QCOMPARE(studio_->label("cellRefusal"), "The task needs 3 processors, but the stage has only 2.");
        Studio::press("Tab, F5");
        QVERIFY(!studio_->window().isWindowModified() && !studio_->session().run());
        Studio::type("5 x2\n");
        QVERIFY(studio_->plan().jobs[0].tasks[1] == (TaskData{Decimal(5), 2}));
        QVERIFY(studio_->window().findChild<QLabel*>("cellRefusal") == nullptr);

        studio_->clickCell(0, 1, "stageTable");
        Studio::type("2\n");
        VERIFY_CONTAINS(studio_->label("cellRefusal"), "Job \"A\" at stage \"Cut\": the task needs 3");
        Studio::press("Esc");
        QCOMPARE(studio_->plan().stages[0].processors, 3);
    }

    void copiesAndPastesBlocks() {
        studio_->open(sourcePath("tests/data/five-jobs.json"));
        studio_->clickCell(0, 0);
        Studio::press("Shift+Down, Shift+Right, Shift+Right, Ctrl+C");
        QCOMPARE(QGuiApplication::clipboard()->text(), "A\t4 x3\t6 x2\nB\t7 x3\t3\n");
        studio_->clickCell(5, 0);
        Studio::press("Ctrl+V");
        QCOMPARE(studio_->plan().jobs.size(), 7U);
        QVERIFY(studio_->plan().jobs[6] == studio_->plan().jobs[1]);
        Studio::press("Ctrl+Z");
        QCOMPARE(studio_->plan().jobs.size(), 5U);

        studio_->clickCell(0, 1);
        Studio::press("Ctrl+X");
        QVERIFY(studio_->plan().jobs[0].tasks[0].duration.isZero());
        Studio::press("Shift+Down, Shift+Down, Ctrl+V");
        QVERIFY(studio_->plan().jobs[2].tasks[0] == (TaskData{Decimal(4), 3}));
        Studio::press("Del");
        QVERIFY(studio_->plan().jobs[2].tasks[0].duration.isZero());
    }

    void aBadPasteChangesNothing() {
        studio_->open(sourcePath("tests/data/five-jobs.json"));
        studio_->clickCell(0, 1);
        QGuiApplication::clipboard()->setText("1\t2\n3\tsoon\n");
        Studio::press("Ctrl+V");
        VERIFY_CONTAINS(studio_->notice(), "Row 2, column \"Weld\": found \"soon\"");
        QGuiApplication::clipboard()->setText("1\t2\t3\n");
        Studio::press("Ctrl+V");
        VERIFY_CONTAINS(studio_->notice(), "more columns");
        QVERIFY(!studio_->window().isWindowModified());
    }

    void addsMovesAndRemovesJobsAndStages() {
        studio_->open(fileWith(studio_->path("three.hfs"), "3 2\n1 2\n1 1 2 2\n3 1 4 1\n5 1 6 1\n"));
        studio_->clickCell(0, 1);
        Studio::press("Ctrl+Del");
        QCOMPARE(studio_->plan().jobs[0].name, "J2");
        Studio::press("Alt+Down, Ins");
        Studio::type("Lid\t9\n");
        QCOMPARE(planAsHfs(), "3 2/1 2/5 1  6 1/3 1  4 1/9 1  0 1");

        studio_->clickCell(2, 0, "stageTable");
        Studio::type("Pack\t4\t");
        Studio::press("Esc");
        studio_->clickCell(2, 0, "stageTable");
        Studio::press("Alt+Up");
        studio_->clickCell(0, 0, "stageTable");
        Studio::press("Ctrl+Del");
        QCOMPARE(planAsHfs(), "3 2/4 2/0 1  6 1/0 1  4 1/0 1  0 1");
        Studio::press("Ctrl+A, Ctrl+Del");
        QCOMPARE(studio_->notice(), "A plan needs at least one stage.");

        Studio::click(studio_->find<QLineEdit>("timeUnit"));
        Studio::type("h\n");
        studio_->settle();
        QCOMPARE(studio_->label("makespan").simplified(), "6 h");
    }

    void jobNamesStayInViewWhileTheTableScrolls() {
        studio_->openExample("benchmark-100.hfs");
        auto& table = studio_->find<ui::PlanTable>("jobTable");
        table.setColumnWidth(3, 200);
        studio_->clickCell(2, 1);
        Studio::press("End");
        QVERIFY(table.horizontalScrollBar()->value() > 0);
        studio_->clickCell(3, 0);
        QCOMPARE(table.currentIndex(), table.model()->index(3, 0));
        QCOMPARE(table.visualRect(table.currentIndex()).left(), 0);
        Studio::press("Right");
        QCOMPARE(table.visualRect(table.currentIndex()).left(), table.columnWidth(0));
    }

    void cellsFollowTheUsersDecimalMark() {
        const QLocale before;
        QLocale::setDefault(QLocale(QLocale::German));
        Studio::press("Ctrl+N");
        Studio::type("1234,5\n");
        studio_->settle();
        const QString shown = studio_->label("makespan");
        QLocale::setDefault(before);
        QCOMPARE(shown, "1.234,5");
        QVERIFY(studio_->plan().jobs[0].tasks[0].duration == Decimal(12345, 1));
    }
};

CDADS_SUITE(EditingTest, "editing")

} // namespace cdads::testing

#include "editing_test.moc"
