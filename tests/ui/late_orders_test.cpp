#include "core/analysis/overview.h"
#include "tests/support/suite.h"
#include "tests/ui/studio.h"
#include "ui/style/wording.h"
#include "ui/views/report_table.h"
#include "ui/views/route_painter.h"

#include <QApplication>
#include <QChartView>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QStatusBar>
#include <QTextBrowser>

namespace cdads::testing {

class LateOrdersTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Studio> studio_;

    /// A, B and C take turns at Saw and Paint, and end at 180, 330 and 450. B is 30 late, and C 250.
    void openOrders() {
        studio_->open(fileWith(studio_->path("orders.json"), R"({"format": "cdads-instance", "version": 2,
            "time_unit": "min", "calendar": {"start": "2027-03-01 08:00", "shifts": "Mon-Fri 8:00-16:00"},
            "stages": [{"name": "Saw", "processors": 1}, {"name": "Paint", "processors": 1, "changeover": 30}],
            "jobs": [
                {"name": "A", "family": "Red", "due": 480, "tasks": [{"duration": 60}, {"duration": 120}]},
                {"name": "<i>B", "family": "White", "due": 300, "fields": {"Customer": "South"},
                    "tasks": [{"duration": 60}, {"duration": 120}]},
                {"name": "C", "family": "White", "due": 200, "fields": {"Customer": "North"},
                    "tasks": [{"duration": 60}, {"duration": 120}]}],
            "schedules": [{"format": "cdads-schedule", "version": 1, "method": "rule", "makespan": 450, "tasks": [
                {"job": 1, "stage": 1, "start": 0, "end": 60, "processors": [1]},
                {"job": 2, "stage": 1, "start": 60, "end": 120, "processors": [1]},
                {"job": 3, "stage": 1, "start": 120, "end": 180, "processors": [1]},
                {"job": 1, "stage": 2, "start": 60, "end": 180, "processors": [1]},
                {"job": 2, "stage": 2, "start": 210, "end": 330, "processors": [1]},
                {"job": 3, "stage": 2, "start": 330, "end": 450, "processors": [1]}]}]})"));
        QCoreApplication::processEvents();
    }

    QAbstractButton& headline() const { return studio_->find<QAbstractButton>("lateOrders"); }
    QString label(const QString& name) const { return studio_->label(name).simplified(); }

    QString rowOf(const QString& table, int row) const {
        const QAbstractItemModel& model = *studio_->find<ui::ReportTable>(table).model();
        QStringList cells;
        for (int column = 0; column < model.columnCount(); ++column) {
            cells << model.index(row, column).data().toString().simplified();
        }
        return cells.join('|');
    }

    void solveForDueDates() const {
        Studio::click(studio_->find<QCheckBox>("dueDatesFirstBox"), {8, 8});
        Studio::press("F5");
        studio_->settle();
    }

private slots:
    void init() { studio_ = std::make_unique<Studio>(); }
    void cleanup() { studio_.reset(); }

    void longTimesReadInWorkingDays() {
        const auto text = [](const char* unit, Time ticks, std::vector<Shift> day) {
            InstanceData data{.timeUnit = unit, .stages = {{}}, .jobs = {{.tasks = {{Decimal(1)}}}}};
            if (!day.empty()) {
                data.calendar = CalendarData{.shifts = {day, day, day, day, {{480, 720}}}};
            }
            return ui::Wording::duration(Instance(data), ticks).simplified();
        };
        QCOMPARE(text("min", 45, {}), "45 min");
        QCOMPARE(text("min", 3'070, {}), "51 h 10 min");
        QCOMPARE(text("min", 2'100, {{360, 840}, {840, 1'320}}), "2 d 3 h");
        QCOMPARE(text("h", 16, {{480, 930}}), "2 d 1 h");
        QCOMPARE(text("s", 3'725, {}), "1 h 2 min 5 s");
        QCOMPARE(text("ticks", 500, {}), "500 ticks");
    }

    void theKeyFiguresLeadWithTheLateOrdersAndListThem() {
        openOrders();
        QCOMPARE(headline().text(), "2 of 3 orders late");
        QCOMPARE(label("tardiness"), "4 h 40 min");
        for (const QLabel* figure : headline().parentWidget()->findChildren<QLabel*>()) {
            QVERIFY2(!figure->isVisible() || figure->width() >= figure->sizeHint().width(),
                     qPrintable(figure->text()));
        }
        QCOMPARE(studio_->window().width(), 1280);

        Studio::click(headline());
        auto& list = studio_->find<ui::ReportTable>("lateList");
        QCOMPARE(rowOf("lateList", 0), "C|Mon 1 Mar 11:20|Mon 1 Mar 15:30|4 h 10 min|North");
        Studio::click(*list.viewport(), list.visualRect(list.model()->index(0, 1)).center());
        QVERIFY(!list.isVisible() && studio_->window().selection().job() == 2);
        Studio::activate(studio_->window());
        Studio::press("Ctrl+L, Down, Return");
        QVERIFY(!list.isVisible() && studio_->window().selection().job() == 1);
        VERIFY_CONTAINS(studio_->inspectorText(), "<i>B Late by 30 min");
    }

    void theInspectorSaysWhyAnOrderIsLate() {
        openOrders();
        VERIFY_CONTAINS(studio_->inspectorText(), "2 of 3 orders late, by 4 h 40 min in total.");
        Studio::press("Ctrl+Shift+L");
        VERIFY_CONTAINS(studio_->inspectorText(),
                        "It could be on time: with the shop to itself it would be done by Mon 1 Mar 11:00. "
                        "Its time since the plan began: "
                        "Its own work 3 h Other orders at Saw 2 h A and <i>B Other orders at Paint 2 h <i>B "
                        "Changeovers at Paint 30 min Done after 7 h 30 min "
                        "Due after 3 h 20 min Late by 4 h 10 min");
        studio_->clickTask(0, 0);
        VERIFY_CONTAINS(studio_->inspectorText(), "Any delay here makes C and <i>B later still.");
        studio_->clickTask(2, 0);
        VERIFY_CONTAINS(
            studio_->inspectorText(),
            "It can end 2 h 30 min later without harm to a due date. More than that makes C later still.");
        QVERIFY(!studio_->inspectorText().contains("Not critical"));
        studio_->find<QTextBrowser>("inspector").setFocus();
        Studio::press("Tab, Return");
        VERIFY_CONTAINS(studio_->inspectorText(), "Why is this order late?");
        studio_->clickCell(2, 2, "dateTable");
        Studio::type("1 Mar 10:00\n");
        Studio::press("Esc");
        studio_->clickTask(2, 1);
        Studio::press("Ctrl+Shift+L");
        VERIFY_CONTAINS(studio_->inspectorText(),
                        "It cannot be on time. Even with the shop to itself it would be 1 h late.");
    }

    void aDragShowsTheLatenessFirst() {
        openOrders();
        studio_->clickTask(0, 1);
        Studio::press("Ctrl+Right, Ctrl+Right, Ctrl+Right, Ctrl+Right, Ctrl+Right, Ctrl+Right, Ctrl+Right");
        const QString caption = studio_->scene().gesture.caption.simplified();
        QVERIFY2(caption.startsWith("3 of 3 orders late, by "), qPrintable(caption));
        VERIFY_CONTAINS(caption, "Newly late: A (");
        Studio::press("Esc");
    }

    void hintsGoOnceTheyAreFollowed() {
        openOrders();
        QCOMPARE(label("quality"), "Not planned for the due dates");
        VERIFY_CONTAINS(label("activity"), "Tick Due Dates First");
        Studio::click(studio_->find<QCheckBox>("dueDatesFirstBox"), {8, 8});
        QCOMPARE(label("activity"), "Press Solve to reduce the lateness.");
        studio_->clickCell(0, 1);
        Studio::type("70\n");
        const QString aboutTheEdit = studio_->window().statusBar()->currentMessage();
        VERIFY_CONTAINS(aboutTheEdit, "moved");
        Studio::press("F5");
        QVERIFY(studio_->window().statusBar()->currentMessage() != aboutTheEdit);
        studio_->settle();
        QVERIFY(!label("activity").contains("Press Solve"));
    }

    void progressCompareAndWhatIfShowTheLateness() {
        openOrders();
        studio_->answering([] { Studio::press("Ctrl+K"); }, {[](QDialog&) { Studio::press("Return"); }});
        solveForDueDates();
        QCOMPARE(headline().text(), "All 3 orders on time");
        QCOMPARE(Studio::childOf<QChartView>(studio_->find<QWidget>("progressChart")).accessibleName(),
                 "Lateness over time");
        Studio::clickTab(studio_->find<QLabel>("compareInvitation"));
        QCOMPARE(label("compared23"), "0 (−2)");
        QCOMPARE(label("compared22"), "0 min (−4 h 40 min)");
        QVERIFY(studio_->find<QLabel>("compared23").x() < studio_->find<QLabel>("compared21").x());
        VERIFY_CONTAINS(label("comparedOrders"), "C and <i>B are on time again.");

        studio_->clickCell(1, 2, "dateTable");
        Studio::type("1 Mar 12:00\n");
        Studio::press("F7");
        QTRY_VERIFY_WITH_TIMEOUT(label("whatIfLead").contains("has 1 late order, by 1 h."), 60'000);
        VERIFY_CONTAINS(rowOf("whatIfTable", 2), "Paint|1 → 2|0 (−1)|−1 h|");
        VERIFY_CONTAINS(rowOf("whatIfTable", 2), "|Gains exactly 1 h");
    }

    void aRushOrderSaysWhatItCosts() {
        openOrders();
        solveForDueDates();
        studio_->answering([] { Studio::press("Ctrl+R"); },
                           {[](QDialog&) { Studio::type("\t1h\t0:30\tWhite\t2027-03-01 09:00\n"); }});
        QCOMPARE(studio_->plan().jobs.back().tasks.front().duration, Decimal(60));
        QCOMPARE(studio_->window().selection().job(), 3);
        QCOMPARE(
            studio_->notice().simplified(),
            "Rush will be done Mon 1 Mar 09:30, which is 30 min late. <i>B (1 h), C (40 min) and A (30 min) "
            "became late.");
        studio_->answering([] { Studio::press("Ctrl+R"); }, {[](QDialog& dialog) {
                               QCOMPARE(Studio::childOf<QLineEdit>(dialog, "rushName").text(), "Rush 2");
                               dialog.reject();
                           }});
        Studio::press("F5");
        QVERIFY(!studio_->notice().contains("Rush will be done"));
    }

    void aPlanWithoutDueDatesSaysNothingOfThem() {
        openOrders();
        solveForDueDates();
        studio_->answering([&] { studio_->drop(fileWith(studio_->path("plain.hfs"), "2 1\n1\n3 1\n4 1\n")); },
                           {Studio::withButton("Discard")});
        QTRY_COMPARE(studio_->plan().jobs.size(), 2U);
        studio_->settle();
        Studio::press("F5");
        studio_->settle();
        QCOMPARE(studio_->session().solution()->result.objective, Objective::Makespan);
        QVERIFY(!headline().isVisible() && !studio_->find<QAction>("whyLate").isEnabled());
        const Instance& plan = *studio_->session().instance();
        Result unproven = studio_->session().solution()->result;
        unproven.objective = Objective::Tardiness;
        unproven.bound.value = 5;
        QCOMPARE(ui::Wording::quality(plan, unproven), "At most 40 % above the best possible");
    }

    void theViewsTellWhatHasHappened() {
        studio_->open(
            fileWith(studio_->path("tuesday.json"), contentOf(sourcePath("tests/data/progress-v2.json"))));
        QCoreApplication::processEvents();
        const auto textOf = [&](JobId job, StageId stage) {
            studio_->clickTask(job, stage);
            return studio_->inspectorText();
        };
        VERIFY_CONTAINS(textOf(0, 0), "It is done, as reported. It took 15 min longer than planned.");
        VERIFY_CONTAINS(textOf(0, 1), "It is taken as done as planned.");
        QVERIFY(!studio_->inspectorText().contains("critical", Qt::CaseInsensitive));
        VERIFY_CONTAINS(textOf(1, 0),
                        "It has been running since Mon 28 Dec 08:30, as reported. It needs another 15 min.");
        VERIFY_CONTAINS(textOf(2, 0),
                        "This is the rest of an interrupted task. An earlier part ran on P1 from");
        VERIFY_CONTAINS(studio_->inspectorText(), "Duration 35 min");
        VERIFY_CONTAINS(textOf(1, 1), "Its changeover began before now");
        QVERIFY(!label("quality").contains("pins"));
        studio_->answering([] { Studio::press("Esc, Ctrl+R"); }, {[](QDialog&) { Studio::type("\t20\n"); }});
        // It waits for the second laser from now on, and not from the start of the plan.
        VERIFY_CONTAINS(studio_->inspectorText(), "Works 20 min Waits 15 min");
        QCoreApplication::processEvents();
        QVERIFY(!studio_->window().statusBar()->currentMessage().contains("cannot plan"));
        Studio::press("Ctrl+Z");

        Studio::clickTab(studio_->find<ui::ReportTable>("taskView"));
        QStringList statuses;
        for (int row = 0; row < 6; ++row) {
            statuses << rowOf("taskView", row).section('|', 2, 2);
            QVERIFY(!rowOf("taskView", row).contains("pinned") && !rowOf("taskView", row).contains("|-"));
        }
        QCOMPARE(statuses.join(','), "done,running,interrupted,done,,");
        Studio::clickTab(studio_->find<QLabel>("bottleneck"));
        VERIFY_CONTAINS(label("loadKey"), "count from now on");
    }

    void aDueDateBeyondTheEndIsNotDrawnAsAtTheEnd() {
        openOrders();
        const auto pictureFor = [&](int due) {
            InstanceData data = studio_->plan();
            data.jobs[0].due = Decimal(due);
            const ui::Solution shown{std::make_shared<const Instance>(data),
                                     studio_->session().solution()->result};
            QImage picture(300, 24, QImage::Format_RGB32);
            picture.fill(Qt::white);
            QPainter painter(&picture);
            ui::RoutePainter(painter, picture.rect(), shown)
                .paint(0, figuresByJob(*shown.instance, shown.schedule()).front(),
                       *studio_->scene().colouring);
            return picture.pixel(285, 12);
        };
        QVERIFY(pictureFor(450) != qRgb(255, 255, 255));
        QCOMPARE(pictureFor(480), qRgb(255, 255, 255));
    }
};

CDADS_SUITE(LateOrdersTest, "late_orders")

} // namespace cdads::testing

#include "late_orders_test.moc"
