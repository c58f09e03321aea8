#include "core/analysis/task_report.h"
#include "core/model/checker.h"
#include "tests/support/suite.h"
#include "tests/ui/studio.h"
#include "ui/gantt/time_ticks.h"
#include "ui/views/report_table.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTextBrowser>
#include <QTimer>

namespace cdads::testing {

class WorkbenchTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Studio> studio_;

    const Instance& plan() const { return *studio_->window().document().instance(); }
    const Schedule& schedule() const { return studio_->session().solution()->schedule(); }
    Time startOf(JobId job, StageId stage) const { return schedule().find(job, stage)->start; }
    QString undoText() const { return studio_->find<QAction>("undo").text(); }

    /// A, B and C follow each other through Saw and Mill: from 0, 10 and 20, and from 10, 20 and 30.
    void openThreeJobs() {
        studio_->open(fileWith(studio_->path("three.json"), R"({"time_unit": "h",
            "stages": [{"name": "Saw", "processors": 1}, {"name": "Mill", "processors": 2}], "jobs": [
            {"name": "A", "tasks": [{"duration": 10}, {"duration": 10, "size": 2}]},
            {"name": "B", "tasks": [{"duration": 10}, {"duration": 10}]}, {"name": "C", "tasks": [{"duration": 10}, {"duration": 10}]}]})"));
        QCoreApplication::processEvents();
    }

    void dragTask(JobId job, StageId stage, Time by, const std::function<void()>& beforeDrop = {}) {
        const ScheduledTask task = *schedule().find(job, stage);
        const Time middle = (task.start + task.end) / 2;
        const int row = task.processors.front().first;
        studio_->drag(studio_->placeOf(stage, row, middle), studio_->placeOf(stage, row, middle + by), {},
                      beforeDrop);
    }

    void fillIn(const QString& action, const QString& typed) {
        studio_->answering([&] { studio_->find<QAction>(action).trigger(); },
                           {[&](QDialog&) { Studio::type(typed); }});
    }

    QString cellOf(const QString& table, int row, int column) const {
        return studio_->find<ui::ReportTable>(table)
            .model()
            ->index(row, column)
            .data()
            .toString()
            .simplified();
    }

private slots:
    void init() { studio_ = std::make_unique<Studio>(); }
    void cleanup() { studio_.reset(); }

    void aDragIsPreviewedPinnedAndUndone() {
        openThreeJobs();
        const Schedule before = schedule();
        dragTask(2, 0, -20, [&] {
            QCOMPARE(studio_->scene().solution->schedule().find(0, 0)->start, 10);
            VERIFY_CONTAINS(studio_->scene().gesture.caption.simplified(),
                            "Start 0 h on P1 Makespan 40 h (no change)");
            QVERIFY(schedule() == before);
        });
        QVERIFY(startOf(2, 0) == 0 && startOf(0, 0) == 10 && plan().pin(2, 0) != nullptr);
        QVERIFY(
            studio_->scene().has(*studio_->scene().solution->schedule().find(0, 0), ui::GanttScene::Moved));
        QCOMPARE(undoText(), "&Undo Move Task");
        Studio::press("F5");
        studio_->settle();
        QVERIFY(startOf(2, 0) == 0 && schedule().makespan() == 40);
        QCOMPARE(studio_->label("quality"), "Proven optimal with these pins");
        QCOMPARE(undoText(), "&Undo Solve");
        Studio::press("Ctrl+Z, Ctrl+Z");
        QVERIFY(schedule() == before && plan().pins().empty() && !studio_->window().isWindowModified());
    }

    void escapeCancelsAndAnImpossibleDropSaysWhy() {
        openThreeJobs();
        const Schedule before = schedule();
        dragTask(2, 0, -20, [] { Studio::press("Esc"); });
        QVERIFY(studio_->scene().solution->schedule() == before && !studio_->window().isWindowModified());
        dragTask(0, 1, -6, [&] { QVERIFY(studio_->scene().gesture.isRefused); });
        VERIFY_CONTAINS(studio_->notice(), R"("A" at "Mill" (pinned at 4) cannot start before 10)");
        QVERIFY(schedule() == before);
    }

    void theKeyboardMovesAndPins() {
        openThreeJobs();
        studio_->clickTask(1, 1);
        const int other = 1 - schedule().find(1, 1)->processors.front().first;
        Studio::press(other == 1 ? "Ctrl+Right, Ctrl+Down, Return" : "Ctrl+Right, Ctrl+Up, Return");
        QVERIFY(plan().pin(1, 1)->start == 30 && plan().pin(1, 1)->processors.front().first == other);
        VERIFY_CONTAINS(studio_->inspectorText(), "It is pinned to this time and these machines.");
        Studio::press("P");
        QVERIFY(plan().pins().empty());
        Studio::press("Shift+P");
        QCOMPARE(plan().pins().size(), 2U);
        fillIn("moveTask", "22.5\n");
        QCOMPARE(plan().scale().toString(startOf(1, 1)), "22.5");
    }

    void pinsASelectionOrAllBeforeATime() {
        openThreeJobs();
        studio_->drag(studio_->placeOf(0, 0, 15), studio_->placeOf(1, 1, 17), Qt::ShiftModifier);
        Studio::press("P");
        QVERIFY(plan().pins().size() == 2 && plan().pin(1, 0) != nullptr && plan().pin(0, 1) != nullptr);
        studio_->find<QAction>("unpinAll").trigger();
        fillIn("pinBefore", "10\n");
        QVERIFY(plan().pins().size() == 1 && plan().pin(0, 0) != nullptr);
    }

    void aBreakdownAndARushJobLeaveThePastAlone() {
        openThreeJobs();
        fillIn("setNow", "5\n");
        Studio::press("D");
        studio_->drag(studio_->placeOf(0, 0, 10), studio_->placeOf(0, 0, 14));
        QVERIFY(startOf(0, 0) == 0 && startOf(1, 0) == 14);
        studio_->clickTask(1, 0);
        VERIFY_CONTAINS(studio_->inspectorText(), "It waited for the end of the downtime.");
        studio_->find<QTextBrowser>("inspector").setFocus();
        studio_->answering([] { Studio::press("Tab, Return"); }, {[](QDialog& dialog) {
                               QCOMPARE(Studio::childOf<QLineEdit>(dialog, "downtimeTo").text(), "14");
                               Studio::type("15\n");
                               VERIFY_CONTAINS(Studio::childOf<QLabel>(dialog, "formRefusal").text(),
                                               "ends before it begins");
                               dialog.reject();
                           }});
        fillIn("rushJob", "Rush\t3\t2\n");
        QVERIFY(startOf(3, 0) == 14 && startOf(1, 0) == 17);
        dragTask(0, 0, 20);
        VERIFY_CONTAINS(studio_->notice(), "the past stays fixed");

        auto& fixed = studio_->find<ui::ReportTable>("fixedList");
        Studio::clickTab(fixed);
        QCOMPARE(cellOf("fixedList", 1, 0), "Saw down");
        Studio::click(*fixed.viewport(), fixed.visualRect(fixed.model()->index(1, 0)).center());
        Studio::press("Del");
        QVERIFY(plan().downtime().empty());
    }

    void aLongerTaskRepairsTheScheduleAndItsCriticalPath() {
        openThreeJobs();
        Studio::press("C");
        const auto isMarked = [&](JobId job, StageId stage) {
            return studio_->scene().has(*studio_->scene().solution->schedule().find(job, stage),
                                        ui::GanttScene::Critical);
        };
        QVERIFY(isMarked(2, 0) && isMarked(2, 1));
        studio_->clickCell(0, 2);
        Studio::type("30 x2\n");
        QVERIFY(startOf(1, 0) == 10 && startOf(1, 1) == 40 && !isMarked(2, 0) && isMarked(0, 1));
        Studio::press("Ctrl+Z");
        QVERIFY(isMarked(2, 0) && schedule().makespan() == 40);
    }

    void pinsInConflictOpenAndCanBeRemoved() {
        studio_->drop(fileWith(studio_->path("pins.json"), R"({"stages": [{"processors": 1}], "jobs": [
            {"name": "<b>A", "tasks": [{"duration": 5, "pinned_start": 0}]}, {"name": "B", "tasks": [{"duration": 5, "pinned_start": 3}]}]})"));
        QTRY_VERIFY(studio_->notice().contains("<b>A") && studio_->notice().contains("\"B\""));
        studio_->find<QAction>("unpinAll").trigger();
        studio_->settle();
        QCOMPARE(studio_->label("makespan"), "10");
    }

    void theCalendarTurnsTimesIntoDates() {
        openThreeJobs();
        fillIn("calendar", "2026-03-27 12:00\n");
        QCOMPARE(studio_->label("end"), "Fri 3 Apr 12:00");
        studio_->clickCell(2, 2, "dateTable");
        Studio::type("3/4/2026\n");
        VERIFY_CONTAINS(studio_->label("cellRefusal"), "is ambiguous");
        Studio::type("31 Mar\n");
        QVERIFY(studio_->plan().jobs[2].due == Decimal(20));
        QCOMPARE(studio_->label("tardiness").simplified(), "2 d 4 h");
        Studio::click(studio_->find<QCheckBox>("dueDatesFirstBox"), {8, 8});
        Studio::press("F5");
        studio_->settle();
        QCOMPARE(studio_->label("tardiness").simplified(), "0 h");

        QStringList labels;
        for (const ui::TimeTick& tick : ui::timeTicks(plan(), 0, 11, 80, QFontMetrics(QFont()))) {
            labels << tick.label;
        }
        QCOMPARE(labels.join(", "), "Fri 27 Mar, 14:00, Mon 30 Mar, 10:00, 12:00, 14:00");
        QVERIFY(ui::foldsWithin(plan(), 0, 13, 9).front().isLong &&
                !ui::foldsWithin(plan(), 0, 13, 9).back().isLong);
    }

    void datesStayAsTheyWereTyped() {
        openThreeJobs();
        fillIn("calendar", "2026-03-27 12:00\n");
        studio_->clickCell(0, 2, "dateTable");
        Studio::type("29 Mar\n20 Mar 10:00\n");
        const QAbstractItemModel& dates = *studio_->find<QTableView>("dateTable").model();
        QCOMPARE(dates.index(0, 2).data(), "Sun 29 Mar");
        QCOMPARE(dates.index(1, 2).data(), "Fri 20 Mar 10:00");
        fillIn("addDowntime", "2026-03-28\t2026-03-28\n");
        const QAbstractItemModel& fixed = *studio_->find<QTableView>("fixedList").model();
        VERIFY_CONTAINS(fixed.index(0, 0).data().toString(), "outside the shifts");

        const InstanceData before = studio_->plan();
        // Past the start, the unit and the first row of shifts to the Saturday of the second.
        const QString toSaturday(15, '\t');
        fillIn("calendar", toSaturday + " \t\t9-1\n");
        QCOMPARE(plan().downtime().size(), 1U);
        QCOMPARE(plan().downtime().front().to - plan().downtime().front().from, 4);
        QCOMPARE(dates.index(0, 2).data(), "Sun 29 Mar");
        fillIn("calendar", toSaturday + " \n");
        QVERIFY(studio_->plan() == before);
    }

    void theOtherViewsExplainTheSchedule() {
        openThreeJobs();
        auto& tasks = studio_->find<ui::ReportTable>("taskView");
        Studio::clickTab(tasks);
        for (int click = 0; click < 2; ++click) {
            Studio::click(*tasks.horizontalHeader()->viewport(), {tasks.columnViewportPosition(3) + 12, 8});
        }
        QCOMPARE(cellOf("taskView", 0, 0) + cellOf("taskView", 0, 3) + cellOf("taskView", 0, 7),
                 "C40critical");
        Studio::click(*tasks.viewport(), {10, 8});
        VERIFY_CONTAINS(studio_->inspectorText(), "C at Mill");
        Studio::clickTab(studio_->find<ui::ReportTable>("jobView"));
        QCOMPARE(cellOf("jobView", 2, 2), "20");
        Studio::clickTab(studio_->find<QLabel>("bottleneck"));
        VERIFY_CONTAINS(studio_->label("bottleneck"), "Saw is the bottleneck");
        QVERIFY(!studio_->window().grab().isNull());

        Studio::press("F7");
        QTRY_VERIFY_WITH_TIMEOUT(studio_->label("whatIfLead").contains("compared with"), 60'000);
        QCOMPARE(studio_->label("whatIfLead").simplified(),
                 "Each row is compared with the schedule that this search started from, which takes 40 h. No "
                 "schedule is shorter without a change.");
        QCOMPARE(cellOf("whatIfTable", 0, 2) + cellOf("whatIfTable", 0, 3), "−10 hGains exactly 10 h");
        QCOMPARE(cellOf("whatIfTable", 2, 3), "Gains nothing");
        VERIFY_CONTAINS(cellOf("whatIfTable", 3, 3), "needs all of them");
    }

    void whatIfGivesRangesAndSaysWhatTheyAreComparedWith() {
        studio_->openExample("benchmark-100.hfs");
        Studio::setLimit("600");
        Studio::press("F7");
        const QAbstractItemModel& rows = *studio_->find<ui::ReportTable>("whatIfTable").model();
        QTRY_COMPARE_WITH_TIMEOUT(rows.rowCount(), 2 * plan().stageCount(), 60'000);
        Studio::click(studio_->find<QPushButton>("whatIfButton"));
        VERIFY_CONTAINS(studio_->label("whatIfLead"), "Stopped early. Each row is compared with");
        VERIFY_CONTAINS(studio_->label("whatIfLead"), "A longer search might gain up to");
        VERIFY_CONTAINS(cellOf("whatIfTable", 0, 3), "at most");
    }

    void aPlannersMorning() {
        const QString table =
            fileWith(studio_->path("orders.csv"),
                     "Order;Cut (min);Weld;Paint;Due\nMachines;2;3;1;\nFrame;40;90 x2;30;02.03.2026\n"
                     "Gate;60;45;50;02.03.2026\nRail;30 x2;70;20;03.03.2026\nStair;80;60 "
                     "x3;40;03.03.2026\nHatch;20;35;25;");
        studio_->answering([&] { studio_->drop(table); }, {[](QDialog& import) {
                               QTimer::singleShot(0, [] {
                                   QTRY_VERIFY(QApplication::activeModalWidget()->findChild<QLineEdit*>(
                                                   "calendarStart") != nullptr);
                                   Studio::activate(*QApplication::activeModalWidget());
                                   Studio::type("2026-03-02 08:00\n");
                               });
                               Studio::childOf<QPushButton>(import, "importCalendar").click();
                               import.accept();
                               QTRY_VERIFY(!import.isVisible());
                           }});
        studio_->settle();
        QVERIFY(studio_->plan().jobs[0].due == Decimal(480));
        Studio::press("F5");
        studio_->settle();
        const Time best = schedule().makespan();
        fillIn("keepSchedule", "Morning\n");

        dragTask(4, 0, 100);
        const Pin dropped = *plan().pin(4, 0);
        studio_->clickTask(0, 0);
        Studio::press("P, Esc, D");
        studio_->drag(studio_->placeOf(2, 0, 150), studio_->placeOf(2, 0, 210));
        QVERIFY(plan().pins().size() == 2 && plan().downtime().size() == 1);
        const Schedule repaired = schedule();
        Studio::press("F5");
        studio_->settle();
        QVERIFY(schedule().makespan() <= repaired.makespan() && schedule().makespan() >= best &&
                startOf(4, 0) == dropped.start);

        auto& compare = studio_->find<QPushButton>("compareKept");
        Studio::clickTab(compare);
        Studio::click(compare);
        QCOMPARE(studio_->label("compared11").simplified(), QString("%1 min").arg(best));
        const auto& upper = studio_->find<ui::GanttChart>("firstChart");
        studio_->find<ui::GanttChart>("secondChart").zoomIn();
        QCOMPARE(upper.scene().firstTick, studio_->find<ui::GanttChart>("secondChart").scene().firstTick);
        QVERIFY(upper.scene().firstTick > 0 &&
                upper.scene().has(*upper.scene().solution->schedule().find(4, 0), ui::GanttScene::Moved));

        Studio::press("Ctrl+Z");
        QVERIFY(schedule() == repaired);
        const InstanceData saved = studio_->plan();
        studio_->answering([] { Studio::press("Ctrl+S"); }, {Studio::withFile(studio_->path("monday.json"))});
        Studio::press("Ctrl+W");
        studio_->open(studio_->path("monday.json"));
        QVERIFY(studio_->plan() == saved && schedule() == repaired && cellOf("keptList", 0, 0) == "Morning");
        studio_->answering([] { Studio::press("Ctrl+E"); }, {Studio::withFile(studio_->path("monday.csv"))});
        VERIFY_CONTAINS(contentOf(studio_->path("monday.csv")),
                        ("Hatch,Cut," + plan().timeText(dropped.start)).c_str());

        Studio::clickTab(studio_->find<QPushButton>("restoreKept"));
        Studio::click(studio_->find<QPushButton>("restoreKept"));
        QVERIFY(schedule().makespan() == best && !plan().hasFixedTimes());
    }
};

CDADS_SUITE(WorkbenchTest, "workbench")

} // namespace cdads::testing

#include "workbench_test.moc"
