#include "core/io/json/instance_json.h"
#include "tests/support/morning.h"
#include "tests/support/suite.h"
#include "tests/ui/studio.h"
#include "ui/document/selection.h"
#include "ui/export/work_list_tables.h"
#include "ui/gantt/legend.h"
#include "ui/gantt/status_marks.h"

#include <QStatusBar>
#include <QTextDocumentFragment>
#include <QToolTip>
#include <QWindow>

namespace cdads::testing {

/// How the chart draws the past and late orders. tests/support/morning.h shows the plan.
class ChartProgressTest : public QObject {
    Q_OBJECT

    ui::Selection selection_;
    std::unique_ptr<ui::GanttChart> chart_;

    const ui::GanttScene& scene() const { return chart_->scene(); }
    QRect barOf(JobId job, StageId stage) const {
        return scene().taskRect(*scene().solution->schedule().find(job, stage));
    }

    QPoint nearTop(StageId stage, int processor, Time time) const {
        return {qRound(scene().xOf(time)),
                qRound(scene().yOf(scene().layout.band(stage).rowTop(processor))) + 4};
    }

    QSet<QRgb> coloursIn(const QRect& box) const {
        const QImage picture = chart_->viewport()->grab(box).toImage();
        QSet<QRgb> colours;
        for (int pixel = 0; pixel < picture.width() * picture.height(); ++pixel) {
            colours << picture.pixel(pixel % picture.width(), pixel / picture.width());
        }
        return colours;
    }

    QRgb colourAt(QPoint position) const { return *coloursIn({position, QSize(1, 1)}).begin(); }
    QRgb pastOf(JobId job) const { return ui::pastTone(ui::jobColour(job), scene().colours).rgb(); }

    QString tipAt(QPoint position) const {
        QTest::mouseMove(chart_->windowHandle(), position);
        return QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText().simplified();
    }

    static QStringList workListTexts(const ui::Solution& solution) {
        QStringList lines;
        for (const ui::PaperTable& table : ui::workListTables(solution, "Morning", {})) {
            for (const ui::PaperTable::Row& row : table.rows) {
                lines << table.title + ": " + row.cells.join('|') + row.note;
            }
        }
        return lines;
    }

private slots:
    void init() {
        const auto instance = std::make_shared<const Instance>(morningPlan());
        selection_.clear();
        chart_ = std::make_unique<ui::GanttChart>(selection_);
        chart_->resize(1'000, 400);
        chart_->setSolution(
            ui::Solution{instance,
                         {.method = "rule",
                          .schedule = std::make_shared<const Schedule>(morningSchedule(*instance)),
                          .bound = {}}});
        chart_->show();
        Studio::activate(*chart_);
    }
    void cleanup() { chart_.reset(); }

    void doneWorkIsMutedAndTheRestIsNot() {
        QCOMPARE(colourAt(nearTop(0, 0, 10)), pastOf(0));
        QCOMPARE(colourAt(nearTop(0, 0, 45)), pastOf(2));
        QCOMPARE(colourAt(nearTop(0, 0, 75)), ui::jobColour(2).rgb());
        QCOMPARE(colourAt(nearTop(0, 1, 70)), ui::jobColour(3).rgb());
        // The running task waits for the repair.
        QVERIFY(colourAt(nearTop(0, 0, 60)) != ui::jobColour(2).rgb());
        ui::Legend legend;
        legend.addMarks(scene().instance());
        legend.addFixedTimes(scene().instance());
        QCOMPARE(legend.labels().join(", "), "Late order, Done, Changeover, Downtime, Pinned");
    }

    void interruptedWorkIsDrawnAndExplained() {
        QCOMPARE(colourAt(nearTop(0, 1, 10)), pastOf(3));
        VERIFY_CONTAINS(tipAt(nearTop(0, 1, 10)), "SO-4 at Saw, until it was interrupted");
    }

    void ofOverlappingTasksTheVisibleOneIsPicked() {
        QCOMPARE(colourAt(nearTop(0, 0, 25)), pastOf(1));
        Studio::click(*chart_->viewport(), nearTop(0, 0, 25));
        QCOMPARE(selection_.job(), 1);
        Studio::click(*chart_->viewport(), barOf(4, 0).center());
        QCOMPARE(selection_.job(), 4);
    }

    void onlyTheUsersPinHasAMark() {
        const auto corner = [&](JobId job) {
            return QRect(barOf(job, 1).topLeft() + QPoint(2, 2), QSize(8, 8));
        };
        QCOMPARE(coloursIn(corner(0)), QSet{ui::jobColour(0).rgb()});
        QVERIFY(coloursIn(corner(1)).contains(qRgb(0, 0, 0)));
    }

    void theWindowOpensRecordedWorkWithoutComplaint() {
        Studio studio;
        studio.open(fileWith(studio.path("morning.json"), writeInstanceJson(morningPlan()).c_str()));
        QCoreApplication::processEvents();
        QCOMPARE(studio.notice() + studio.window().statusBar()->currentMessage(), "");
        const QAbstractItemModel& jobs = *studio.find<ui::PlanTable>("jobTable").model();
        QVERIFY(!jobs.index(0, 2).data(Qt::DecorationRole).isValid() &&
                jobs.index(1, 2).data(Qt::DecorationRole).isValid());

        const QStringList lines = workListTexts(*studio.session().solution());
        for (const char* line :
             {"Saw 1: 40|90|SO-3|40 min", "Already started.", "Saw 1: 55|65|The machine is down",
              "Saw 2: 0|20|SO-4|20 min", "Interrupted before", "Paint: 45|55|Changeover: to Red"}) {
            VERIFY_CONTAINS(lines.join('\n').replace(QChar::Nbsp, ' '), line);
        }
    }

    void aLateOrderIsStripedAndSigned() {
        const auto foot = [&](JobId job) {
            return QRect(barOf(job, 1).bottomLeft() + QPoint(5, -1), QSize(20, 1));
        };
        const QRgb bad = scene().colours.bad.rgb();
        QCOMPARE(coloursIn(foot(1)), (QSet{bad, scene().colours.background.rgb()}));
        QVERIFY(coloursIn(QRect(barOf(1, 1).bottomRight() - QPoint(10, 12), QSize(12, 4))).contains(bad));
        // It ends exactly when it is due.
        QCOMPARE(coloursIn(foot(3)), QSet{ui::jobColour(3).rgb()});
    }
};

CDADS_SUITE(ChartProgressTest, "chart_progress")

} // namespace cdads::testing

#include "chart_progress_test.moc"
