#include "tests/support/suite.h"
#include "tests/support/tables.h"
#include "tests/ui/studio.h"
#include "ui/common/notice_bar.h"
#include "ui/editor/plan_table.h"
#include "ui/import/import_dialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollBar>

namespace cdads::testing {

class UpdatingTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Studio> studio_;

    static constexpr const char* datedPlan =
        R"({"stages": [{"name": "Saw", "processors": 1}, {"name": "Mill", "processors": 1}],
        "jobs": [{"name": "A", "due": 10, "tasks": [{"duration": 1}, {"duration": 2}]},
                 {"name": "B", "due": 20, "tasks": [{"duration": 3, "pinned_start": 9}, {"duration": 4}]},
                 {"name": "C", "due": 30, "tasks": [{"duration": 5}, {"duration": 6}]}]})";

    void import(const QString& file) {
        studio_->answering([&] { studio_->drop(file); }, {[](QDialog& dialog) {
                               auto& reading = dynamic_cast<ui::ImportDialog&>(dialog);
                               if (reading.table().reading.hasOpenQuestions()) {
                                   Studio::withButton("Confirm")(dialog);
                                   QTRY_VERIFY(!reading.isReading());
                               }
                               Studio::withButton("Import")(dialog);
                           }});
        QTRY_VERIFY(studio_->window().document().isOpen());
        studio_->settle();
    }

    /// Checks the preview's summary, and accepts it.
    static std::function<void(QDialog&)> expecting(const QString& summary) {
        return [summary](QDialog& dialog) {
            const QString shown = Studio::childOf<QLabel>(dialog, "updateSummary").text();
            Studio::withButton("Update")(dialog);
            QCOMPARE(shown, summary);
        };
    }

    void paste(int row, const QString& text, const QList<std::function<void(QDialog&)>>& answers = {}) {
        studio_->clickCell(row, 0);
        QGuiApplication::clipboard()->setText(text);
        studio_->answering([] { Studio::press("Ctrl+V"); }, answers);
    }

    ui::NoticeBar& offer() const { return studio_->find<ui::NoticeBar>("sourceBar"); }

private slots:
    void init() { studio_ = std::make_unique<Studio>(); }
    void cleanup() { studio_.reset(); }

    void tuesdayIsOneStepAndAsksNothingAgain() {
        import(sourcePath("tests/data/week/monday.xlsx"));
        QVERIFY(studio_->find<QAction>("dueDatesFirst").isChecked());
        const InstanceData monday = studio_->plan();
        studio_->answering([] { Studio::press("Ctrl+U"); },
                           {Studio::withFile(sourcePath("tests/data/week/tuesday.xlsx")),
                            expecting("2 new jobs, 2 jobs changed, 1 job gone.")});
        const ui::PlanDocument& document = studio_->window().document();
        QTRY_COMPARE(studio_->plan().jobs.size(), 41U);
        VERIFY_CONTAINS(studio_->notice(), "became late");
        QVERIFY(document.schedules().origin == ui::ScheduleOrigin::Edit);
        QCOMPARE(document.source()->files.front().filename(), "tuesday.xlsx");
        Studio::press("Ctrl+Z");
        QVERIFY(studio_->plan() == monday);
        QCOMPARE(document.source()->files.front().filename(), "monday.xlsx");

        const QScrollBar& scroll = *studio_->find<ui::PlanTable>("jobTable").verticalScrollBar();
        studio_->clickCell(0, 1);
        Studio::press("Ctrl+End");
        QVERIFY(scroll.value() > 0);
        studio_->answering(
            [&] { studio_->open(sourcePath("tests/data/hard-40x8.hfs")); }, {[](QDialog& dialog) {
                Studio::click(*dynamic_cast<QMessageBox&>(dialog).button(QMessageBox::Discard));
            }});
        QCOMPARE(scroll.value(), 0);
        QVERIFY(!studio_->find<QAction>("dueDatesFirst").isChecked());
    }

    void offersTheUpdateWhileOpenAndOnOpening() {
        const QString table = fileWith(studio_->path("jobs.csv"), "Job,Saw\nA,1\nB,2\n");
        import(table);
        studio_->answering([] { Studio::press("Ctrl+S"); }, {Studio::withFile(studio_->path("plan.json"))});
        QCOMPARE(offer().text(), "");
        fileWith(table, "Job,Saw\nA,1\nB,25\n");
        QTRY_VERIFY(offer().text().contains("\"jobs.csv\" has changed"));
        Studio::press("Ctrl+W");
        QCOMPARE(offer().text(), "");

        studio_->open(studio_->path("plan.json"));
        QTRY_VERIFY(offer().isVisible());
        studio_->answering([&] { Studio::click(Studio::childOf<QPushButton>(offer(), "noticeOffer")); },
                           {expecting("1 job changed.")});
        QCOMPARE(inBrief(studio_->plan()), "Saw | A 1 | B 25");
        QVERIFY(!offer().isVisible());
    }

    void begunWorkGoesOnlyIfItIsTicked() {
        studio_->open(
            fileWith(studio_->path("plan.json"), QByteArray(datedPlan).insert(1, R"("now": 10, )")));
        const QString table = fileWith(studio_->path("jobs.csv"), "Job,Saw,Mill\nA,1,2\nC,5,7\n");
        studio_->answering([] { Studio::press("Ctrl+U"); },
                           {Studio::withFile(table), expecting("1 job changed.")});
        QCOMPARE(studio_->plan().jobs.size(), 3U);
        studio_->answering([] { Studio::press("Ctrl+U"); }, {Studio::withFile(table), [](QDialog& dialog) {
                                                                 Studio::press("Home, Down, Space");
                                                                 QCoreApplication::processEvents();
                                                                 expecting("1 job gone.")(dialog);
                                                             }});
        QCOMPARE(inBrief(studio_->plan()), "Saw Mill | A 1 2 due 10 | C 5 7 due 30");
    }

    void aNewColumnIsAskedAboutOnceAndProgressIsRecorded() {
        studio_->open(fileWith(studio_->path("plan.json"), datedPlan));
        const QString table =
            fileWith(studio_->path("jobs.csv"),
                     "Job,Saw,Mill,Saw done,Saw actual end\nA,1,2,40,3\nB,3,4,7,\nC,5,6,,\n");
        studio_->answering([] { Studio::press("Ctrl+U"); },
                           {Studio::withFile(table),
                            [](QDialog& dialog) {
                                Studio::withButton("Confirm")(dialog);
                                QTRY_VERIFY(!dynamic_cast<ui::ImportDialog&>(dialog).isReading());
                                Studio::withButton("Continue")(dialog);
                            },
                            expecting("2 jobs changed, 1 task with new progress.")});
        QCOMPARE(studio_->plan().jobs[0].progress.size(), 1U);
        QVERIFY(studio_->plan().now == Decimal(3));
        studio_->answering([] { Studio::press("Ctrl+U"); },
                           {Studio::withFile(table), expecting("No job has changed.")});
        QCOMPARE(studio_->window().document().undoStack()->count(), 1);
    }

    void aTableThatDoesNotFitChangesNothing() {
        studio_->open(fileWith(studio_->path("plan.json"), datedPlan));
        studio_->answering([] { Studio::press("Ctrl+U"); },
                           {Studio::withFile(fileWith(studio_->path("other.csv"), "Job,Cut\nA,1\nB,2\n"))});
        QTRY_VERIFY(studio_->notice().contains("none of the plan's stages"));
        QVERIFY(!studio_->window().isWindowModified());
    }

    void pastedRowsKeepTheirOwnDatesAndPins() {
        studio_->open(fileWith(studio_->path("plan.json"), datedPlan));
        paste(0, "B\t3\t4\nC\t5\t8\nD\t7\t7\n", {expecting("1 new job, 1 job changed, 1 job gone.")});
        QCOMPARE(inBrief(studio_->plan()), "Saw Mill | B 3 4 due 20 | C 5 8 due 30 | D 7 7");
        QCOMPARE(studio_->plan().jobs[0].pins.size(), 1U);
        QVERIFY(studio_->plan().jobs[1].pins.empty());
        Studio::press("Ctrl+Z");

        paste(0, "C\nA\nB\n");
        QCOMPARE(inBrief(studio_->plan()), "Saw Mill | C 5 6 due 30 | A 1 2 due 10 | B 3 4 due 20");
        paste(0, "Lid");
        QCOMPARE(inBrief(studio_->plan()), "Saw Mill | Lid 5 6 due 30 | A 1 2 due 10 | B 3 4 due 20");
        paste(1, "A\t1\t2\nB\t3\tsoon\n");
        VERIFY_CONTAINS(studio_->notice(), "Row 3, column \"Mill\": found \"soon\"");
    }

    void aPasteWithTitlesIsAnUpdate() {
        studio_->open(fileWith(studio_->path("plan.json"), datedPlan));
        paste(1, "Order\tDue\tMill\tSaw\nC\t35\t6\t5\nB\t20\t4\t3\n",
              {expecting("1 job changed, 1 job gone.")});
        QCOMPARE(inBrief(studio_->plan()), "Saw Mill | B 3 4 due 20 | C 5 6 due 35");
    }
};

CDADS_SUITE(UpdatingTest, "updating")

} // namespace cdads::testing

#include "updating_test.moc"
