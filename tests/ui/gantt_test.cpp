#include "tests/support/suite.h"
#include "tests/ui/studio.h"

#include <QAbstractButton>
#include <QScrollBar>
#include <QTextBrowser>
#include <QTextDocumentFragment>
#include <QToolTip>
#include <QWindow>

namespace cdads::testing {

class GanttTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Studio> studio_;

    const ui::GanttScene& scene() const { return studio_->scene(); }
    ui::GanttChart& chart() const { return studio_->find<ui::GanttChart>(); }
    const ui::Selection& selection() const { return studio_->window().selection(); }
    QPoint inWindow(QPoint position) const { return chart().viewport()->mapTo(&studio_->window(), position); }
    QRect barOf(JobId job, StageId stage) const {
        return scene().taskRect(*scene().solution->schedule().find(job, stage));
    }

    QColor colourInside(const QRect& bar) const {
        QCoreApplication::processEvents();
        const QImage picture = chart().viewport()->grab().toImage();
        return picture.pixelColor((bar.topLeft() + QPoint(6, 6)) * picture.devicePixelRatio());
    }

    QString hoverText(const QRect& bar) const {
        QTest::mouseMove(studio_->window().windowHandle(), inWindow(bar.center()));
        return QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText().simplified();
    }

private slots:
    void init() { studio_ = std::make_unique<Studio>(); }
    void cleanup() { studio_.reset(); }

    void chartTableAndInspectorShareTheSelection() {
        studio_->open(sourcePath("tests/data/five-jobs.json"));
        QCOMPARE(colourInside(barOf(2, 0)), ui::jobColour(2));
        studio_->clickTask(1, 0);
        const auto& table = studio_->find<ui::PlanTable>("jobTable");
        QCOMPARE(table.currentIndex(), table.model()->index(1, 1));
        VERIFY_CONTAINS(studio_->inspectorText(), "B at Cut Start 11 End 18");
        VERIFY_CONTAINS(studio_->inspectorText(), "It waited for A to free P1 to P3.");
        QCOMPARE(colourInside(barOf(1, 0)), ui::jobColour(1));
        QVERIFY(colourInside(barOf(2, 0)) != ui::jobColour(2));

        studio_->find<QTextBrowser>("inspector").setFocus();
        Studio::press("Tab, Return");
        QCOMPARE(selection().job(), 0);

        studio_->clickCell(3, 2);
        QCOMPARE(scene().selectedTask, scene().solution->schedule().find(3, 1));
        Studio::click(*chart().viewport(), barOf(2, 1).center() - QPoint(barOf(2, 1).width(), 0));
        QVERIFY(!selection().job() && !table.selectionModel()->hasSelection());
    }

    void arrowKeysWalkTheTasks() {
        studio_->open(sourcePath("tests/data/five-jobs.json"));
        Studio::press("Right");
        QCOMPARE(selection().job(), 2);
        Studio::press("Right, Right, Down");
        VERIFY_CONTAINS(studio_->inspectorText(), "A at Weld");
        Studio::press("Esc");
        VERIFY_CONTAINS(studio_->inspectorText(), "Why not under 24?");
    }

    void hoverTellsTheFacts() {
        studio_->open(sourcePath("tests/data/five-jobs.json"));
        QCOMPARE(hoverText(barOf(0, 0)), "A at Cut Start 7 End 11 Duration 4 Machines P1 to P3 Wait 7");
    }

    void namesStayText() {
        studio_->open(fileWith(studio_->path("markup.json"), R"({"name": "<i>%1</i>", "time_unit": "<u>",
            "stages": [{"name": "<s>%2", "processors": 1}], "jobs": [{"name": "<b>A&B</b>", "tasks": [{"duration": 4}]}]})"));
        VERIFY_CONTAINS(studio_->inspectorText(), "<i>%1</i>");
        VERIFY_CONTAINS(studio_->inspectorText(), "<b>A&B</b> alone takes");
        VERIFY_CONTAINS(hoverText(barOf(0, 0)), "<b>A&B</b> at <s>%2 Start 0 <u>");
        studio_->clickTask(0, 0);
        VERIFY_CONTAINS(studio_->inspectorText(), "<b>A&B</b> at <s>%2");
        studio_->clickCell(0, 0);
        VERIFY_CONTAINS(studio_->inspectorText(), "Its tasks <s>%2");
    }

    void zoomsAtTheCursorPansAndFits() {
        studio_->openExample("benchmark-100.hfs");
        const double fitted = scene().pixelsPerTick;
        const QPoint cursor = barOf(40, 2).center();
        studio_->wheel(cursor, 8, Qt::ControlModifier);
        QVERIFY(scene().pixelsPerTick > 5 * fitted);
        QVERIFY(barOf(40, 2).contains(cursor));

        QTRY_VERIFY(chart().horizontalScrollBar()->isVisible());
        const QRect before = barOf(40, 2);
        QWindow* window = studio_->window().windowHandle();
        QTest::mousePress(window, Qt::MiddleButton, {}, inWindow(cursor));
        QTest::mouseMove(window, inWindow(cursor + QPoint(70, 0)));
        QTest::mouseRelease(window, Qt::MiddleButton, {}, inWindow(cursor + QPoint(70, 0)));
        QCOMPARE(barOf(40, 2), before.translated(70, 0));
        QVERIFY(!selection().job());
        studio_->wheel(cursor, -1, Qt::ShiftModifier);
        QCOMPARE(barOf(40, 2), before.translated(10, 0));

        Studio::press("0");
        QTRY_COMPARE(scene().pixelsPerTick, fitted);
        QCOMPARE(chart().horizontalScrollBar()->maximum(), 0);
    }

    void theWheelScrollsRowsThatDoNotFit() {
        studio_->open(fileWith(studio_->path("wide.hfs"), "1 2\n900 900\n5 900 5 1\n"));
        studio_->wheel(scene().area.center(), -2, {});
        QCOMPARE(scene().scroll, 120);
        Studio::press("Right, Down");
        QVERIFY(scene().area.contains(barOf(0, 1)));
    }

    void aLiveUpdateKeepsZoomAndSelection() {
        studio_->openExample("benchmark-100.hfs");
        studio_->clickTask(40, 2);
        Studio::press("+, +, +");
        QCoreApplication::processEvents();
        const auto viewNow = [this] {
            return std::tuple(scene().firstTick, qRound(scene().area.width() / scene().pixelsPerTick),
                              scene().scroll);
        };
        const auto view = viewNow();
        const Time quick = scene().solution->result.makespan();
        studio_->startLongSearch();
        QVERIFY(scene().solution->result.makespan() < quick);
        QVERIFY(view == viewNow());
        QCOMPARE(scene().selectedTask, scene().solution->schedule().find(40, 2));
    }

    void findsAJobByName() {
        studio_->openExample("workshop.json");
        Studio::press("Ctrl+F");
        Studio::type("FRAME");
        QCOMPARE(selection().job(), 0);
        Studio::press("Return");
        VERIFY_CONTAINS(studio_->inspectorText(), "Trailer frame");
        Studio::type("z");
        QVERIFY(!selection().job());
    }
};

CDADS_SUITE(GanttTest, "gantt")

} // namespace cdads::testing

#include "gantt_test.moc"
