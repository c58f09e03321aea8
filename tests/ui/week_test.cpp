#include "core/analysis/figures.h"
#include "core/io/base/calendar_text.h"
#include "core/model/changeovers.h"
#include "core/model/checker.h"
#include "core/model/recorded_work.h"
#include "tests/support/shop_floor.h"
#include "tests/support/suite.h"
#include "tests/ui/studio.h"
#include "ui/import/import_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPrintPreviewWidget>
#include <QPushButton>
#include <QTreeWidget>

namespace cdads::testing {

/// The week of the planner's guide. The searches are timed, so each step finds its task in the schedule.
class WeekTest : public QObject {
    Q_OBJECT

    static constexpr StageId laser = 0;
    static constexpr StageId paint = 4;
    static constexpr StageId assembly = 5;

    std::unique_ptr<Studio> studio_;

    const Instance& plan() const { return *studio_->window().document().instance(); }
    const Schedule& schedule() const { return studio_->session().solution()->schedule(); }
    QString dateOf(Time time, Edge edge = Edge::Start) const {
        return QString::fromStdString(plan().timeText(time, edge));
    }

    JobId jobNamed(const std::string& name) const {
        const auto found = std::ranges::find(plan().data().jobs, name, &JobData::name);
        return found != plan().data().jobs.end() ? static_cast<JobId>(found - plan().data().jobs.begin())
                                                 : -1;
    }

    void fillIn(const QString& keys, const QString& typed) {
        studio_->answering([&] { Studio::press(keys); }, {[&](QDialog&) { Studio::type(typed); }});
    }

    void clickOnPage(const QString& name) const {
        auto& widget = studio_->find<QWidget>(name);
        Studio::clickTab(widget);
        Studio::click(widget, {8, 8});
    }

    /// Does one step, which must be a new entry in undo and leave a valid schedule.
    void step(const QString& name, const std::function<void()>& action) {
        if (QTest::currentTestFailed()) {
            return;
        }
        const QUndoStack& history = *studio_->window().document().undoStack();
        const int before = history.index();
        action();
        studio_->settle();
        QCOMPARE(history.undoText(), name);
        QCOMPARE(history.index(), before + 1);
        QVERIFY(checkSchedule(plan(), schedule()).empty() && fitsRecordedWork(plan(), schedule()));
    }

    void importMonday() {
        studio_->answering([&] { studio_->drop(sourcePath("tests/data/week/monday.xlsx")); },
                           {[](QDialog& dialog) {
                               Studio::withButton("Confirm")(dialog);
                               QTRY_VERIFY(!dynamic_cast<ui::ImportDialog&>(dialog).isReading());
                               Studio::withButton("Import")(dialog);
                           }});
        QTRY_VERIFY(studio_->window().document().isOpen());
        studio_->settle();
        QVERIFY(studio_->find<QAction>("dueDatesFirst").isChecked());
    }

    void describeTheShop() {
        step("Change Calendar", [&] {
            studio_->answering([] { Studio::press("Alt+P, C"); }, {[](QDialog& dialog) {
                                   Studio::type("2026-12-28 06:00");
                                   Studio::click(Studio::childOf<QLineEdit>(dialog, "shiftHours1"));
                                   Studio::press("Ctrl+A");
                                   Studio::type("6:00-14:00, 14:00-22:00\n");
                               }});
        });
        studio_->clickCell(paint, 0, "stageTable");
        Studio::click(studio_->find<QPushButton>("openShopRules"));
        step("Change Stage Shifts", [&] {
            studio_->answering([&] { clickOnPage("setStageShifts"); },
                               {[](QDialog&) { Studio::type("6:00-14:00\n"); }});
        });
        clickOnPage("usualChangeover");
        Studio::type("30\n");
        auto& source = studio_->find<QComboBox>("familySource");
        source.setFocus();
        while (!source.currentText().endsWith("Colour") && source.currentIndex() + 1 < source.count()) {
            Studio::press("Down");
        }
        studio_->settle();
        QCOMPARE(writeStageShifts(*plan().data().stages[paint].shifts), "Mon-Fri 06:00-14:00");
        QVERIFY(changeoverTime(plan(), schedule(), paint) >= 60);
    }

    void reportALateEnd() {
        const ScheduledTask late = *std::ranges::find_if(
            schedule().tasks().rbegin(), schedule().tasks().rend(), [this](const ScheduledTask& task) {
                return task.stage == laser && task.end + 30 <= plan().now();
            });
        step("Record Progress", [&] {
            studio_->clickTask(late.job, late.stage);
            fillIn("R", dateOf(late.end + 30, Edge::End) + '\n');
        });
        QCOMPARE(schedule().find(late.job, laser)->end, late.end + 30);
    }

    void reportABreakdown() {
        const ScheduledTask caught =
            *std::ranges::find_if(schedule().tasksAt(laser), [this](const ScheduledTask& task) {
                return task.processors.front().first == 0 && task.end > plan().now() + 5;
            });
        const Time stop = std::max(plan().now(), caught.start + 5);
        step("Report Breakdown", [&] {
            studio_->clickTask(caught.job, laser);
            studio_->answering(
                [] { Studio::press("Ctrl+B"); },
                {[&](QDialog&) { Studio::type(dateOf(stop) + '\t' + dateOf(stop + 240) + '\n'); },
                 [](QDialog&) { Studio::press("Down, Return"); }});
        });
        VERIFY_CONTAINS(studio_->notice(), "runs on Laser 2");
        const ScheduledTask& rest = *schedule().find(caught.job, laser);
        QCOMPARE(rest.end - rest.start, caught.end - stop);
        QCOMPARE(plan().interruptedWork().front().start, caught.start);
    }

    void updateFromTuesday() {
        const InstanceData monday = plan().data();
        const bool hasBegun = !monday.jobs[jobNamed("SO-1005")].progress.empty();
        step("Update from Spreadsheet", [&] {
            studio_->answering(
                [] { Studio::press("Ctrl+U"); },
                {Studio::withFile(sourcePath("tests/data/week/tuesday.xlsx")), [hasBegun](QDialog& dialog) {
                     if (hasBegun) {
                         Studio::press("Home, Down, Space");
                     }
                     Studio::withButton("Update")(dialog);
                 }});
            QTRY_VERIFY(jobNamed("SO-1042") >= 0);
        });
        QVERIFY(jobNamed("SO-1005") < 0 && jobNamed("SO-1041") >= 0 && plan().data().stages == monday.stages);
        for (const JobData& before : monday.jobs) {
            if (const JobId job = jobNamed(before.name); job >= 0) {
                QCOMPARE(plan().data().jobs[job] != before,
                         before.name == "SO-1009" || before.name == "SO-1011");
            }
        }
    }

    void addARushOrder() {
        step("Add Rush Job", [&] {
            studio_->find<ui::GanttChart>().setFocus();
            Studio::press("Esc");
            studio_->answering([] { Studio::press("Ctrl+R"); }, {[](QDialog& dialog) {
                                   Studio::type("SO-2000\t1h\t0:45\t\t20\t30\t1h 30m");
                                   Studio::click(Studio::childOf<QLineEdit>(dialog, "rushDue"));
                                   Studio::type("2026-12-30 18:00\n");
                               }});
        });
        VERIFY_CONTAINS(studio_->notice(), "SO-2000 will be done");
        VERIFY_CONTAINS(studio_->inspectorText(), "SO-2000");
        QCOMPARE(plan().task(jobNamed("SO-2000"), assembly).duration, 90);
    }

    void printTheDay() {
        int pages = 0;
        studio_->answering([] { Studio::press("Ctrl+Shift+P"); },
                           {[](QDialog& dialog) {
                                const QString day = Studio::childOf<QLineEdit>(dialog, "workListFrom").text();
                                Studio::press("Return");
                                QCOMPARE(day, "2026-12-29");
                            },
                            [&pages](QDialog& dialog) {
                                pages = Studio::childOf<QPrintPreviewWidget>(dialog).pageCount();
                                dialog.reject();
                            }});
        QVERIFY2(pages >= 10, qPrintable(QString::number(pages)));
    }

    void saveAndReopen() {
        const InstanceData saved = plan().data();
        const Schedule shown = schedule();
        studio_->answering([] { Studio::press("Ctrl+S"); }, {Studio::withFile(studio_->path("week.json"))});
        QTRY_VERIFY(!studio_->window().isWindowModified());
        Studio::press("Ctrl+W");
        QVERIFY(!studio_->window().document().isOpen());
        studio_->open(studio_->path("week.json"));
        QVERIFY(plan().data() == saved && schedule() == shown);
        QVERIFY(studio_->find<QAction>("dueDatesFirst").isChecked());
        QCOMPARE(studio_->window().document().source()->files.front().filename(), "tuesday.xlsx");
        QCOMPARE(studio_->notice(), "");
    }

private slots:
    void mondaysPlanSurvivesTuesdayMorning() {
        studio_ = std::make_unique<Studio>();
        studio_->window().resize(1366, 740);
        importMonday();
        describeTheShop();
        Studio::setLimit("0.5");
        step("Solve", [] { Studio::press("F5"); });

        // The last task has room before it for whatever Tuesday brings.
        const std::string promised = plan().jobName(schedule().tasksAt(laser).back().job);
        step("Pin Task", [&] {
            studio_->clickTask(jobNamed(promised), laser);
            Studio::press("P");
        });
        const Schedule monday = schedule();
        step("Set Now", [&] { fillIn("Ctrl+T", "2026-12-29 9:00\n"); });
        QVERIFY(schedule() == monday);
        for (const auto next : {&WeekTest::reportALateEnd, &WeekTest::reportABreakdown,
                                &WeekTest::updateFromTuesday, &WeekTest::addARushOrder}) {
            (this->*next)();
            QVERIFY(!QTest::currentTestFailed());
        }
        const auto facts = factsOf(plan());
        step("Solve", [] { Studio::press("F5"); });
        VERIFY_CONTAINS(studio_->notice(), "Solve ");
        QVERIFY(factsOf(plan()) == facts);
        QVERIFY(promised == "SO-1005" || isPinnedByUser(plan(), {jobNamed(promised), laser}));
        printTheDay();
        saveAndReopen();
    }

    void cleanup() { studio_.reset(); }
};

CDADS_SUITE(WeekTest, "week")

} // namespace cdads::testing

#include "week_test.moc"
