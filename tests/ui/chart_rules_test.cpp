#include "core/model/checker.h"
#include "tests/support/suite.h"
#include "tests/ui/studio.h"
#include "ui/export/chart_file.h"
#include "ui/views/report_table.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QStandardItemModel>
#include <QStatusBar>
#include <QTextDocumentFragment>
#include <QToolTip>
#include <QWindow>

namespace cdads::testing {

class ChartRulesTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Studio> studio_;

    const ui::GanttScene& scene() const { return studio_->scene(); }
    QWidget& viewport() const { return *studio_->find<ui::GanttChart>().viewport(); }
    const ScheduledTask& taskOf(JobId job, StageId stage) const {
        return *studio_->session().solution()->schedule().find(job, stage);
    }

    /// Paint is closed from 8 to 16. It does A from 2 to 5, changes over until 7, and does B until 19.
    void openPaintShop() {
        studio_->window().resize(1500, 860);
        studio_->open(fileWith(studio_->path("paint.json"), R"({"format": "cdads-instance", "version": 2,
            "time_unit": "h", "calendar": {"start": "2027-03-01 06:00", "shifts": "Mon-Fri 6:00-22:00"},
            "stages": [{"name": "Cut", "processors": 2, "processor_names": ["Old laser", "<b>New</b>"]},
                {"name": "Paint", "processors": 1, "shifts": "Mon-Fri 6:00-14:00", "changeover": 2},
                {"name": "Pack", "processors": 1}],
            "jobs": [{"name": "A", "family": "Red", "tasks": [{"duration": 2, "duration_on": [4, 2]},
                    {"duration": 3, "wait_after": 2}, {"duration": 1}]},
                {"name": "B", "family": "White",
                    "tasks": [{"duration": 3, "duration_on": [null, 3]}, {"duration": 4}, {"duration": 1}]},
                {"name": "C", "tasks": [{"duration": 2, "duration_on": [3, 2]}, null, null]}],
            "schedules": [{"format": "cdads-schedule", "version": 1, "method": "rule", "makespan": 20, "tasks": [
                {"job": 1, "stage": 1, "start": 0, "end": 2, "processors": [2]},
                {"job": 2, "stage": 1, "start": 2, "end": 5, "processors": [2]},
                {"job": 3, "stage": 1, "start": 0, "end": 3, "processors": [1]},
                {"job": 1, "stage": 2, "start": 2, "end": 5, "processors": [1]},
                {"job": 2, "stage": 2, "start": 7, "end": 19, "processors": [1]},
                {"job": 1, "stage": 3, "start": 7, "end": 8, "processors": [1]},
                {"job": 2, "stage": 3, "start": 19, "end": 20, "processors": [1]}]}]})"));
        QCoreApplication::processEvents();
        QCOMPARE(studio_->notice(), "");
    }

    QString tipAt(QPoint position) const {
        QTest::mouseMove(studio_->window().windowHandle(), viewport().mapTo(&studio_->window(), position));
        return QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText().simplified();
    }

    /// Those along a line of 12 pixels to the right.
    QSet<QRgb> coloursFrom(QPoint position) const {
        const QImage picture = viewport().grab().toImage();
        QSet<QRgb> colours;
        for (int x = 0; x < 12; ++x) {
            colours << picture.pixel((position + QPoint(x, 0)) * picture.devicePixelRatio());
        }
        return colours;
    }

    QString rowOf(const QString& table, int row) const {
        auto& view = studio_->find<ui::ReportTable>(table);
        Studio::clickTab(view);
        QStringList cells;
        for (int column = 0; column < view.model()->columnCount(); ++column) {
            cells << view.model()->index(row, column).data().toString();
        }
        return cells.join('|');
    }

    QString caption() const { return scene().gesture.caption.simplified(); }

private slots:
    void init() { studio_ = std::make_unique<Studio>(); }
    void cleanup() { studio_.reset(); }

    void eachRuleIsDrawnAndExplainsItself() {
        openPaintShop();
        const QRect bar = scene().taskRect(taskOf(1, 1));
        const auto nearTop = [&](Time time) { return QPoint(qRound(scene().xOf(time)) + 6, bar.top() + 6); };
        QVERIFY(coloursFrom(nearTop(5)).size() > 1);
        VERIFY_CONTAINS(tipAt(nearTop(5)), "Changeover Red to White, 2 h On P1, for B");

        const QRgb white = scene().colouring->colourOf(scene().instance(), {1, 1}).rgb();
        QCOMPARE(coloursFrom(nearTop(17)), QSet{white});
        QCOMPARE(coloursFrom(nearTop(11)), QSet{scene().colours.closed.rgb()});
        QCOMPARE(coloursFrom({nearTop(11).x(), bar.center().y()}), QSet{white});
        // Far from its start, the paused bar is still found.
        VERIFY_CONTAINS(tipAt(nearTop(18)), "Duration 4 h Pauses 8 h");

        const QPoint onWait(nearTop(6).x(), bar.bottom() + 2);
        QCOMPARE(coloursFrom(onWait), QSet{scene().colours.mutedText.rgb()});
        VERIFY_CONTAINS(tipAt(onWait), "A must wait 2 h after Paint");
        VERIFY_CONTAINS(tipAt({nearTop(11).x(), bar.bottom() + 3}), "Paint is closed until Tue 2 Mar 06:00");
        QCOMPARE(tipAt(studio_->placeOf(0, 1, 0) - QPoint(12, 0)), "<b>New</b> at Cut");
        QCOMPARE(studio_->label("changeovers").simplified(), "2 h");
    }

    void aPlainPlanShowsNoneOfIt() {
        openPaintShop();
        studio_->openExample("workshop.json");
        QVERIFY(!studio_->find<QLabel>("changeovers").isVisible());
        QVERIFY(!studio_->find<QWidget>("legend").isVisible() &&
                !studio_->find<QAction>("colourBy").isVisible());
        QCOMPARE(rowOf("taskView", 0).count('|'), 7);
    }

    void theInspectorSaysWhyATaskStarts() {
        openPaintShop();
        studio_->clickTask(1, 1);
        VERIFY_CONTAINS(studio_->inspectorText(), "Family White Changeover Red to White, 2 h");
        VERIFY_CONTAINS(studio_->inspectorText(),
                        "It waited for A to free P1. Then came its changeover of 2 h.");
        studio_->clickTask(0, 2);
        VERIFY_CONTAINS(studio_->inspectorText(), "It starts as soon as the job has waited 2 h after Paint.");
        studio_->clickTask(1, 0);
        VERIFY_CONTAINS(studio_->inspectorText(), "It waited for A to free <b>New</b>.");
        VERIFY_CONTAINS(studio_->inspectorText(), "Old laser cannot do it <b>New</b> 3 h");
        studio_->clickCell(1, 0);
        VERIFY_CONTAINS(studio_->inspectorText(), "Works 8 h Pauses 8 h Waits 4 h");
    }

    void aTaskWaitsForTheNextShift() {
        studio_->open(fileWith(studio_->path("late.json"), R"({"version": 2, "time_unit": "h",
            "calendar": {"start": "2027-03-01 06:00", "shifts": "Mon-Fri 6:00-22:00"},
            "stages": [{"processors": 1}, {"name": "Paint", "processors": 1, "shifts": "Mon-Fri 6:00-14:00"}],
            "jobs": [{"tasks": [{"duration": 10}, {"duration": 2}]}]})"));
        QCoreApplication::processEvents();
        studio_->clickTask(0, 1);
        VERIFY_CONTAINS(studio_->inspectorText(), "It waited for the next shift of Paint.");
    }

    void theViewsCountByTheRules() {
        openPaintShop();
        QCOMPARE(rowOf("taskView", 3), "A|Paint|Mon 1 Mar 08:00|Mon 1 Mar 11:00|3|0|P1|Red|||2|critical");
        QCOMPARE(rowOf("taskView", 4), "B|Paint|Mon 1 Mar 13:00|Tue 2 Mar 09:00|4|2|P1|White|2|8||critical");
        VERIFY_CONTAINS(rowOf("taskView", 5), "|1|0|P1|");
        // Of the 12 hours that Paint is open, 7 are work and 2 are a changeover.
        QCOMPARE(scene().stages[1].utilisation(), 0.75);
        const std::vector<double> changeovers =
            changeoversOverTime(scene().instance(), scene().solution->schedule(), 1, 10);
        QCOMPARE(changeovers, (std::vector{0.0, 0.0, 0.5, 0.5, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0}));
        Studio::clickTab(studio_->find<QLabel>("bottleneck"));
        VERIFY_CONTAINS(studio_->label("loadKey"), "Changeovers");
        studio_->answering([] { Studio::press("Ctrl+K"); }, {[](QDialog&) { Studio::press("Return"); }});
        Studio::clickTab(studio_->find<QLabel>("compareInvitation"));
        QCOMPARE(studio_->label("compared25").simplified(), "2 h");
        Studio::press("F7");
        QTRY_COMPARE_WITH_TIMEOUT(studio_->find<ui::ReportTable>("whatIfTable").model()->rowCount(), 6,
                                  60'000);
        VERIFY_CONTAINS(rowOf("whatIfTable", 1), "without <b>New</b>: 2 → 1|impossible");
    }

    void aDragTakesTheTimeOfItsProcessor() {
        openPaintShop();
        studio_->drag(studio_->placeOf(0, 0, 1), studio_->placeOf(0, 1, 11), {}, [&] {
            QCOMPARE(scene().gesture.dragged->end, 12);
            VERIFY_CONTAINS(caption(), "on <b>New</b> Duration 2 h (−1 h) All changeovers 2 h (no change)");
        });
        QVERIFY(taskOf(2, 0) == (ScheduledTask{2, 0, 10, 12, {{1, 1}}}));
    }

    void aDropInClosedHoursWaitsForTheShift() {
        openPaintShop();
        studio_->drag(studio_->placeOf(1, 0, 17), studio_->placeOf(1, 0, 20), {},
                      [&] { VERIFY_CONTAINS(caption(), "Start Tue 2 Mar 06:00"); });
        QVERIFY(taskOf(1, 1).start == 16 && taskOf(1, 1).end == 20);
        QVERIFY(checkSchedule(scene().instance(), scene().solution->schedule()).empty());
    }

    void aProcessorThatCannotDoTheTaskRefusesIt() {
        openPaintShop();
        studio_->drag(studio_->placeOf(0, 1, 3), studio_->placeOf(0, 0, 6), {}, [&] {
            QVERIFY(scene().gesture.isRefused);
            VERIFY_CONTAINS(caption(), "Old laser");
        });
        VERIFY_CONTAINS(studio_->notice(), "Old laser");
        studio_->clickTask(1, 0);
        Studio::press("Ctrl+Up");
        QVERIFY(scene().gesture.isRefused);
        Studio::press("Return");
        QVERIFY(taskOf(1, 0).start == 2 && !studio_->window().isWindowModified());
    }

    void onlyMethodsThatKnowTheRulesAreOffered() {
        studio_->openExample("workshop.json");
        auto& method = studio_->find<QComboBox>("method");
        method.setFocus();
        Studio::type("G");
        QCOMPARE(method.currentText(), "GA");
        const QStandardItem& genetic =
            *qobject_cast<QStandardItemModel*>(method.model())->item(method.currentIndex());
        openPaintShop();
        QCOMPARE(method.currentText(), "CDADS+");
        QVERIFY(!genetic.isEnabled());
        QCOMPARE(genetic.toolTip(),
                 "GA cannot plan with changeovers, machines that differ, waits under a calendar and "
                 "a stage's own shifts.");
        VERIFY_CONTAINS(studio_->window().statusBar()->currentMessage(), "The method is now CDADS+.");
        studio_->openExample("workshop.json");
        QVERIFY(genetic.isEnabled());
    }

    void exportsShowTheRulesToo() {
        openPaintShop();
        const ui::Solution shown = *studio_->session().solution();
        ui::writeChartFile(studio_->path("chart.svg").toStdString(), shown, "Plan",
                           ui::Colouring(*studio_->session().instance(), {ui::ColourKey::Kind::Family}));
        const QString svg = contentOf(studio_->path("chart.svg"));
        for (const char* text :
             {">Old laser<", "&lt;b&gt;New", ">Changeover<", ">Wait<", ">Closed<", ">White<"}) {
            VERIFY_CONTAINS(svg, text);
        }
        VERIFY_CONTAINS(svg.simplified(), "Changeovers 2 h");
    }
};

CDADS_SUITE(ChartRulesTest, "chart_rules")

} // namespace cdads::testing

#include "chart_rules_test.moc"
