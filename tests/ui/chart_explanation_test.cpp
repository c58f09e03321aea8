#include "tests/support/suite.h"
#include "tests/ui/studio.h"
#include "ui/gantt/explanation.h"
#include "ui/gantt/rulers.h"
#include "ui/gantt/time_marks.h"

#include <QAbstractButton>
#include <QApplication>
#include <QMenuBar>
#include <QSplitter>
#include <QStatusBar>
#include <QTabWidget>
#include <QTextBrowser>
#include <QToolBar>

namespace cdads::testing {

class ChartExplanationTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Studio> studio_;

    const ui::GanttScene& scene() const { return studio_->scene(); }
    ui::GanttChart& chart() const { return studio_->find<ui::GanttChart>(); }
    bool isShown(const QString& name) const { return studio_->find<QWidget>(name).isVisible(); }
    QString sentence() const { return studio_->label("explanation").simplified(); }
    QString step() const { return studio_->label("explanationStep").simplified(); }
    QString details() const {
        return studio_->find<QTextBrowser>("explanationDetails").toPlainText().simplified();
    }

    QColor colourAt(QPoint position) const {
        const QImage picture = chart().viewport()->grab().toImage();
        return picture.pixelColor(position * picture.devicePixelRatio());
    }

    /// It opens in the order A, B, C, in which Weld stands idle from 8 to 11.
    void openThreeJobs() {
        studio_->open(fileWith(studio_->path("three.json"), R"({
            "stages": [{"name": "Cut", "processors": 1}, {"name": "Weld", "processors": 1}, {"name": "Pack", "processors": 1}],
            "jobs": [{"name": "A", "tasks": [{"duration": 2}, {"duration": 6}, {"duration": 3}]},
                     {"name": "B", "tasks": [{"duration": 9}, {"duration": 8}, {"duration": 2}]},
                     {"name": "C", "tasks": [{"duration": 3}, {"duration": 7}, {"duration": 1}]}]})"));
    }

    QList<int> dividers() const {
        QCoreApplication::processEvents();
        QList<int> sizes;
        for (const char* name : {"side", "width", "height"}) {
            sizes << studio_->find<QSplitter>(name).sizes();
        }
        return sizes;
    }

private slots:
    void init() { studio_ = std::make_unique<Studio>(); }
    void cleanup() { studio_.reset(); }

    void keysStepAlongTheChain() {
        openThreeJobs();
        Studio::press("C");
        QCOMPARE(sentence(), "A chain of 5 tasks leads from the start to the end. It spends 11 at Cut; 15 at "
                             "Weld; 1 at Pack.");
        Studio::press("N");
        QCOMPARE(step(), "1 of 5: A at Cut takes 2. It starts at once.");
        Studio::press("PgDown");
        QCOMPARE(step(), "2 of 5: B at Cut takes 9. It follows A on P1.");
        Studio::click(studio_->find<QWidget>("nextStepButton"));
        QCOMPARE(step(), "3 of 5: B at Weld takes 8. It comes straight from Cut.");
        VERIFY_CONTAINS(studio_->inspectorText(), "B at Weld Start 11");
        Studio::press("N, N, N, N, Shift+N");
        VERIFY_CONTAINS(step(), "4 of 5: C at Weld");

        // From a task beside the chain.
        studio_->clickTask(0, 1);
        VERIFY_CONTAINS(step(), "step along the chain");
        Studio::press("N, I");
        VERIFY_CONTAINS(step(), "2 of 5");
        VERIFY_CONTAINS(details(), "Weld 2 15 56 % Pack 1 1 4 % Makespan 5 27 100 %");
        Studio::press("Esc");
        QVERIFY(isShown("explanationBar") && scene().selectedTask == nullptr);
        Studio::press("Esc");
        QVERIFY(!isShown("explanationBar") && !studio_->find<QAction>("criticalPath").isChecked());
    }

    void theOtherCriticalTasksAreAnOption() {
        studio_->openExample("benchmark-100.hfs");
        const auto marked = [this] {
            return std::ranges::count_if(
                scene().solution->schedule().tasks(),
                [this](const ScheduledTask& task) { return !scene().isDimmed(task); });
        };
        Studio::press("C");
        const auto chain = std::ssize(scene().explanation->chain.tasks);
        QCOMPARE(marked(), chain);
        Studio::click(studio_->find<QWidget>("allCriticalBox"));
        QVERIFY(marked() > chain);
        Studio::press("Shift+C");
        QCOMPARE(marked(), chain);
    }

    void theBoundIsHeadWorkAndTail() {
        openThreeJobs();
        const QString reason = "Weld cannot begin before 2, needs at least 21 for its tasks, and its last "
                               "job then needs 1 more.";
        VERIFY_CONTAINS(studio_->inspectorText(), reason);
        QTRY_VERIFY(isShown("inspector"));
        studio_->find<QWidget>("inspector").setFocus();
        Studio::press("Tab, Return");
        QCOMPARE(sentence(), reason);
        QVERIFY(!isShown("explanationDetails"));
        const auto rulerAt = [this](Time time) {
            return ui::explainRulerAt(scene(), {qRound(scene().xOf(time)) + 4, scene().area.top() - 10});
        };
        QVERIFY(rulerAt(0).startsWith("Head 2.") && rulerAt(2).startsWith("Work 21.") &&
                rulerAt(23).startsWith("Tail 1."));
        QCOMPARE(rulerAt(24), "");
        Studio::click(studio_->find<QWidget>("showDetailsButton"));
        VERIFY_CONTAINS(details(), "Work 21 The tasks, shared evenly among the machines, with none idle.");
    }

    void theDetailsSayWhatWideTasksCountFor() {
        studio_->open(fileWith(studio_->path("wide.hfs"), "5 1\n5\n4 2\n4 2\n6 2\n6 2\n9 4\n"));
        Studio::press("B, I, F5");
        studio_->settle();
        VERIFY_CONTAINS(details(), "A task on 4 machines counts for the whole stage. A task on 2 machines "
                                   "counts for half of the stage.");
    }

    void theGapShowsWhereTheBottleneckIdles() {
        openThreeJobs();
        const QPoint idle = studio_->placeOf(1, 0, 9);
        QVERIFY(colourAt(idle) != scene().colours.bad);
        Studio::press("G, I");
        QCOMPARE(sentence(), "Seen from Weld, the gap is 3 = 3 (idle machines).");
        VERIFY_CONTAINS(details(), "This schedule 2 21 3 1 27 Lower bound 2 21 0 1 24 Gap 0 0 +3 0 +3");
        QCoreApplication::processEvents();
        QCOMPARE(colourAt(studio_->placeOf(1, 0, 9)), scene().colours.bad);
        Studio::click(*chart().viewport(), studio_->placeOf(1, 0, 9));
        QCOMPARE(step(), "1 of 1: 100 % of the stage is lost from 8 to 11, which costs 3.");
        VERIFY_CONTAINS(studio_->inspectorText(), "B at Weld");

        Studio::press("F5");
        studio_->settle();
        VERIFY_CONTAINS(sentence(), "There is no gap");
    }

    void anotherTopicCancelsAMove() {
        openThreeJobs();
        Studio::press("C, N, Ctrl+Right, G, N");
        QVERIFY(!scene().gesture.dragged);
        VERIFY_CONTAINS(step(), "lost from 8 to 11");
    }

    void namesStayTextAlsoInTheExport() {
        studio_->open(
            fileWith(studio_->path("markup.json"), R"({"stages": [{"name": "<s>%2", "processors": 1}],
            "jobs": [{"name": "<b>%1", "tasks": [{"duration": 4}]}, {"name": "<b>%3", "tasks": [{"duration": 4}]}]})"));
        Studio::press("C, I, N, N");
        VERIFY_CONTAINS(step(), "<b>%3 at <s>%2 takes 4. It follows <b>%1 on P1.");
        VERIFY_CONTAINS(details(), "<s>%2 2 8");
        studio_->answering([] { Studio::press("Ctrl+Shift+E"); },
                           {Studio::withFile(studio_->path("chart.svg"))});
        QTRY_VERIFY(contentOf(studio_->path("chart.svg")).contains("It spends 8 at &lt;s&gt;%2."));
    }

    void eachLabelStandsBesideItsOwnLine() {
        studio_->openExample("benchmark-100.hfs");
        const std::vector<ui::TimeMark> marks = ui::timeMarksOf(scene());
        QCOMPARE(marks.size(), 2U);
        for (const ui::TimeMark& mark : marks) {
            QVERIFY(!mark.labelBox.isNull() && std::abs(mark.labelBox.right() - mark.x) < 8);
        }
        QVERIFY(marks[0].labelBox.left() < marks[1].x &&
                marks[0].labelBox.bottom() < marks[1].labelBox.top());
    }

    void presentsTheChartAndGivesTheLayoutBack() {
        openThreeJobs();
        // Learn answers the same action, once it has been opened.
        Studio::press("Alt+2, Alt+1, Ctrl+3, Ctrl+3");
        QCoreApplication::processEvents();
        QSplitterHandle& handle = *studio_->find<QSplitter>("width").handle(1);
        studio_->dragOn(handle, {1, 100}, {60, 100});
        Studio::clickTab(studio_->find<QWidget>("taskView"));
        studio_->clickCell(0, 1);
        const QList<int> before = dividers();
        const QFont usual = scene().font;

        Studio::press("F11");
        ui::MainWindow& window = studio_->window();
        QVERIFY(window.isFullScreen() && chart().isVisible() && isShown("makespan"));
        QVERIFY(!window.menuBar()->isVisible() && !window.statusBar()->isVisible() &&
                !studio_->find<QToolBar>().isVisible());
        QVERIFY(!isShown("jobTable") && !isShown("inspector") && !isShown("pinButton"));
        QVERIFY(QFontMetrics(scene().font).height() > QFontMetrics(usual).height());
        Studio::press("Esc");
        QVERIFY(!window.isFullScreen() && window.menuBar()->isVisible() &&
                studio_->find<QToolBar>().isVisible());
        QTRY_COMPARE(dividers(), before);
        QVERIFY(isShown("taskView") && isShown("pinButton") && scene().font == usual);
        QCOMPARE(QApplication::focusWidget()->objectName(), "jobTable");
    }

    void theKeysWorkWhilePresenting() {
        openThreeJobs();
        Studio::press("Alt+2, Alt+1, F11, C, N, N");
        VERIFY_CONTAINS(step(), "2 of 5");
        const double scale = scene().pixelsPerTick;
        Studio::press("+");
        QVERIFY(scene().pixelsPerTick > scale);
        Studio::press("Ctrl+Right");
        QVERIFY(scene().gesture.dragged);
        Studio::press("Esc");
        QVERIFY(!scene().gesture.dragged && studio_->window().isFullScreen());
        Studio::press("F5");
        studio_->settle();
        QVERIFY(scene().solution->result.optimal() && !isShown("lowerPanel"));

        Studio::press("Alt+2");
        QVERIFY(studio_->window().isFullScreen() && !chart().isVisible());
        Studio::press("Alt+1");
        QVERIFY(studio_->window().isFullScreen() && chart().isVisible() && !isShown("jobTable"));
        Studio::press("F11");
        QVERIFY(!studio_->window().isFullScreen() && isShown("lowerPanel"));
    }

    void withoutAPlanThereAreOnlyTheLessonsToPresent() {
        Studio::press("F11");
        QVERIFY(studio_->window().isFullScreen() && studio_->find<QAction>("learn").isChecked());
        Studio::press("Alt+1");
        QVERIFY(!studio_->window().isFullScreen() && isShown("welcomePage"));
    }
};

CDADS_SUITE(ChartExplanationTest, "chart_explanation")

} // namespace cdads::testing

#include "chart_explanation_test.moc"
