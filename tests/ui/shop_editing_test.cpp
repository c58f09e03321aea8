#include "core/edit/task_edits.h"
#include "core/io/base/calendar_text.h"
#include "core/io/json/instance_json.h"
#include "core/model/checker.h"
#include "tests/support/suite.h"
#include "tests/ui/studio.h"
#include "ui/document/recovery_file.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QCalendarWidget>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QToolButton>

namespace cdads::testing {

class ShopEditingTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Studio> studio_;

    const InstanceData& data() const { return studio_->plan(); }
    int steps() const { return studio_->window().document().undoStack()->index(); }
    const QAbstractItemModel& model(const QString& table) const {
        return *studio_->find<ui::PlanTable>(table).model();
    }

    /// With bars between the cells and slashes between the rows.
    QString shown(const QString& table) const {
        QStringList rows;
        for (int row = 0; row < model(table).rowCount(); ++row) {
            QStringList cells;
            for (int column = 0; column < model(table).columnCount(); ++column) {
                cells << model(table).index(row, column).data().toString();
            }
            rows << cells.join('|');
        }
        return rows.join('/');
    }

    Time checkedMakespan() const {
        studio_->settle();
        const ui::Solution& solution = *studio_->session().solution();
        return checkSchedule(*solution.instance, solution.schedule()).empty() ? solution.schedule().makespan()
                                                                              : -1;
    }

    void openShop(const QByteArray& more = {}) {
        studio_->open(
            fileWith(studio_->path("shop.json"), R"({"version": 2, "time_unit": "min", )" + more + R"(
            "stages": [{"name": "Laser", "processors": 2}, {"name": "Paint", "processors": 1}], "jobs": [
            {"name": "A", "family": "Red", "fields": {"Metal": "Steel"}, "tasks": [{"duration": 60}, {"duration": 10}]},
            {"name": "B", "family": "White", "fields": {"Metal": "Steel"}, "tasks": [{"duration": 40}, {"duration": 10}]},
            {"name": "C", "family": "Red", "fields": {"Metal": "Alu"}, "tasks": [{"duration": 20}, {"duration": 10}]}]})"));
    }

    void openShopWithCalendar() {
        openShop(
            R"("calendar": {"start": "2026-03-02 06:00", "shifts": "Mon-Fri 6:00-22:00; 2026-03-07 8:00-12:00"},)");
    }

    void openRules(StageId stage) {
        studio_->clickCell(stage, 0, "stageTable");
        Studio::click(studio_->find<QPushButton>("openShopRules"));
        for (const ui::PlanTable* table :
             studio_->find<QWidget>("rulePages").findChildren<ui::PlanTable*>()) {
            new QAbstractItemModelTester(table->model(), table->model());
        }
    }

    void clickOnPage(const QString& name) const {
        auto& widget = studio_->find<QWidget>(name);
        Studio::clickTab(widget);
        Studio::click(widget, {8, 8});
    }

    void clickTick(int row, int column, const QString& table) const {
        auto& view = studio_->find<ui::PlanTable>(table);
        QCoreApplication::processEvents();
        const QRect cell = view.visualRect(view.model()->index(row, column));
        Studio::click(*view.viewport(), {cell.left() + 9, cell.center().y()});
    }

    static void paste(const QString& text) {
        QGuiApplication::clipboard()->setText(text);
        Studio::press("Ctrl+V");
    }

    void inDialogOf(const QString& action, const std::function<void(QDialog&)>& answer) {
        studio_->answering([&] { studio_->find<QAction>(action).trigger(); }, {answer});
    }

    /// With F4, and then keys in the month that opens.
    static void pickDay(const QList<Qt::Key>& keys) {
        Studio::press("F4");
        QTRY_VERIFY(QApplication::activePopupWidget() != nullptr);
        auto& days = Studio::childOf<QTableView>(*QApplication::activePopupWidget());
        for (const Qt::Key key : keys + QList{Qt::Key_Return}) {
            QTest::keyClick(&days, key);
        }
        QTRY_VERIFY(QApplication::activePopupWidget() == nullptr);
    }

private slots:
    void init() { studio_ = std::make_unique<Studio>(); }
    void cleanup() {
        studio_.reset();
        QDir(ui::RecoveryFile::folder()).removeRecursively();
    }

    void aPlainPlanShowsOnlyTheWayIn() {
        studio_->open(sourcePath("tests/data/five-jobs.json"));
        QCOMPARE(model("jobTable").columnCount(), 3);
        QVERIFY(studio_->window().findChild<QWidget*>("rulePages") == nullptr);
        openRules(1);
        QCOMPARE(studio_->find<QComboBox>("ruleStage").currentText(), "Weld");
        clickOnPage("usualChangeover");
        Studio::type("3\n");
        VERIFY_CONTAINS(studio_->label("unknownFamilies"), "No job has a family");
        studio_->clickCell(0, 1, "taskFamilyTable");
        Studio::type("Red\nBlue\n");
        QCOMPARE(model("jobTable").index(1, 3).data(), "Blue");
        Studio::click(studio_->find<QToolButton>("backToStages"));
        QCOMPARE(studio_->label("stageSummary"), "It has changeovers");
        Studio::press("Ctrl+Z, Ctrl+Z, Ctrl+Z");
        QVERIFY(!studio_->window().isWindowModified() && model("jobTable").columnCount() == 3);
    }

    void machinesAreNamedSlowedAddedAndRemoved() {
        openShop();
        const InstanceData before = data();
        openRules(0);
        studio_->clickCell(0, 0, "machineTable");
        Studio::type("Old\t0\n");
        VERIFY_CONTAINS(studio_->label("cellRefusal"), "The speed is 0 %");
        Studio::type("80 %\n");
        studio_->clickCell(2, 0, "machineTable");
        Studio::type("Old\n");
        QCOMPARE(studio_->label("cellRefusal"), "Machine 1 is already called \"Old\".");
        Studio::type("<b>New\t200\n");
        QCOMPARE(shown("machineTimeTable"), "A|60|75|60|30/B|40|50|40|20/C|20|25|20|10");
        studio_->clickCell(1, 0, "machineTable");
        QCOMPARE(studio_->find<QAction>("remove").text(), "Re&move Machines");
        Studio::press("Ctrl+Del");
        QCOMPARE(shown("machineTable"), "Old|80 %|All jobs|/<b>New|200 %|All jobs|/New machine…|||");
        QVERIFY(checkedMakespan() > 0);
        QCOMPARE(steps(), 5);
        Studio::press("Ctrl+Z, Ctrl+Z, Ctrl+Z, Ctrl+Z, Ctrl+Z");
        QVERIFY(data() == before);
    }

    void ticksSayWhatAMachineCanDo() {
        openShop();
        openRules(0);
        studio_->clickCell(1, 3, "machineTimeTable");
        Studio::type("45\n");
        clickTick(0, 2, "machineTimeTable");
        clickTick(0, 3, "machineTimeTable");
        VERIFY_CONTAINS(studio_->notice(),
                        "Job \"A\" at stage \"Laser\": the task needs 1 processor, but none");
        QCOMPARE(shown("machineTimeTable"), "A|60||60/B|40|40|45/C|20|20|20");
        studio_->clickCell(0, 0, "machineTimeTable");
        paste("B\t40\t1\t2\n");
        VERIFY_CONTAINS(studio_->notice(), "Row \"A\", column \"Job\": found \"B\"");

        clickOnPage("familyMachineTableChoice");
        QCOMPARE(shown("familyMachineTable"), "Red|1 of 2|/White||");
        studio_->clickCell(0, 0, "familyMachineTable");
        Studio::press("Right, Shift+Down, Space");
        QCOMPARE(shown("machineTimeTable"), "A|60||60/B|40||45/C|20||20");
        QCOMPARE(steps(), 3);
        QVERIFY(checkedMakespan() >= 135);
    }

    void theJobTableKeepsTheRules() {
        openShop();
        openRules(0);
        studio_->clickCell(1, 1, "machineTable");
        Studio::type("50\n");
        clickOnPage("familyMachineTableChoice");
        clickTick(0, 1, "familyMachineTable");
        clickOnPage("waitForAll");
        Studio::type("15\n");
        studio_->clickCell(0, 1);
        Studio::type("30\n");
        studio_->clickCell(3, 0);
        Studio::type("D\t8\t1\tRed\n");
        QCOMPARE(shown("machineTimeTable"), "A|30||60/B|40|40|80/C|20||40/D|8||16");
        QCOMPARE(shown("waitTable"), "A|15/B|15/C|15/D|15");

        studio_->clickCell(0, 1);
        inDialogOf("rushJob", [](QDialog&) { Studio::type("R\t5\t\tWhite\t100\n"); });
        const JobData& rush = data().jobs.back();
        QVERIFY(rush.family == "White" && rush.due == Decimal(100) && rush.tasks[0].waitAfter == Decimal(15));
        QVERIFY(timeOn(rush.tasks[0], 0) == Decimal(5) && timeOn(rush.tasks[0], 1) == Decimal(10));
        QVERIFY(checkedMakespan() > 0);
    }

    void changeoversAreTypedAndPasted() {
        openShop();
        openRules(1);
        clickOnPage("usualChangeover");
        Studio::type("soon\n");
        VERIFY_CONTAINS(studio_->notice(), "Between two families, at Paint: found \"soon\"");
        Studio::type("30\n");
        studio_->clickCell(0, 2, "changeoverTable");
        Studio::type("5\n0\n");
        QCOMPARE(shown("changeoverTable"), "Before first task||5/Red||0/White|30|");
        studio_->clickCell(1, 1, "changeoverTable");
        paste("\t7\n8\t\n");
        QCOMPARE(shown("changeoverTable"), "Before first task||5/Red||7/White|8|");
        paste("1\t2\n3\t-4\n");
        VERIFY_CONTAINS(studio_->notice(), "Row \"White\", column \"White\": -4 is negative");
        paste("\tWhite\tRed\tRde\nWhite\t\t11\t1\nRed\t12\t\t2\n");
        VERIFY_CONTAINS(studio_->label("unknownFamilies"), "unknown family \"Rde\"");
        Studio::click(studio_->find<QPushButton>("dropUnknownFamilies"));
        QCOMPARE(shown("changeoverTable"), "Before first task||5/Red||12/White|11|");
        QVERIFY(!studio_->find<QWidget>("unknownFamilies").isVisible() && checkedMakespan() > 0);

        studio_->find<QComboBox>("familySource").setFocus();
        Studio::press("Down");
        QCOMPARE(data().stages[1].familyField, "Metal");
        VERIFY_CONTAINS(shown("changeoverTable"), "Steel|30|30||30");
        QCOMPARE(steps(), 7);
    }

    void aMatrixOfManyFamiliesIsPastedInOneStep() {
        constexpr int families = 130;
        InstanceData many{.stages = {{"Paint", 2}}};
        for (int job = 0; job < families; ++job) {
            many.jobs.push_back({.tasks = {{Decimal(5)}}, .family = "F" + std::to_string(job)});
        }
        studio_->open(
            fileWith(studio_->path("many.json"), QByteArray::fromStdString(writeInstanceJson(many))));
        studio_->clickCell(0, 0, "stageTable");
        Studio::press("Alt+R");
        QTRY_VERIFY(studio_->window().findChild<QWidget*>("rulePages") != nullptr);
        studio_->clickCell(1, 1, "changeoverTable");
        paste((QStringList(families, "3").join('\t') + '\n').repeated(families));
        QVERIFY(std::ssize(data().stages[0].changeovers) == families * families && steps() == 1);
        Studio::type("9\n");
        Studio::press("Ctrl+Z, Ctrl+Z, Ctrl+Y, Ctrl+Y");
        QVERIFY(data().stages[0].changeovers[0].time == Decimal(9) &&
                data().stages[0].changeovers[1].time == Decimal(3));
        QCOMPARE(std::ssize(data().stages[0].changeovers), families * families);
    }

    void waitsAreSetForAllAndForOne() {
        openShop();
        openRules(0);
        clickOnPage("waitForAll");
        Studio::type("500\n");
        QVERIFY(checkedMakespan() >= 570);
        Studio::press("Ctrl+Z");
        QCOMPARE(shown("waitTable"), "A|/B|/C|");
        studio_->clickCell(1, 1, "waitTable");
        Studio::type("2.5\n");
        QCOMPARE(studio_->find<QLineEdit>("waitForAll").placeholderText(), "They differ");
    }

    void aStageGetsShiftsWithinTheCalendars() {
        openShopWithCalendar();
        openRules(1);
        studio_->answering([&] { clickOnPage("setStageShifts"); }, {[](QDialog& dialog) {
                               Studio::type("5:00-14:00\n");
                               VERIFY_CONTAINS(Studio::childOf<QLabel>(dialog, "formRefusal").text(),
                                               "Stage \"Paint\": its shifts must lie within the calendar's");
                               Studio::press("Ctrl+A");
                               Studio::type("9:00-14:00");
                               Studio::click(Studio::childOf<QCheckBox>(dialog, "shiftDay5of2"), {6, 8});
                               Studio::press("Return");
                               QCOMPARE(Studio::childOf<QLabel>(dialog, "formRefusal").text(),
                                        "Friday: give its hours, or untick it.");
                               Studio::type("6-10\n");
                           }});
        QCOMPARE(writeStageShifts(*data().stages[1].shifts), "Mon-Thu 09:00-14:00; Fri 06:00-10:00");
        QCOMPARE(checkedMakespan(), 210);

        const InstanceData before = data();
        inDialogOf("calendar", [](QDialog& dialog) {
            Studio::withButton("No Calendar")(dialog);
            VERIFY_CONTAINS(Studio::childOf<QLabel>(dialog, "formRefusal").text(),
                            "\"Paint\": it has shifts of its own");
            Studio::withButton("OK")(dialog);
        });
        QVERIFY(data() == before);
        Studio::click(studio_->find<QPushButton>("dropStageShifts"));
        QVERIFY(!data().stages[1].shifts);
    }

    void theCalendarKeepsDaysWithTheirOwnShifts() {
        openShop(R"("calendar": {"start": "2026-03-02 06:00", "holidays": ["2026-03-04"], "shifts":
            "Mon 1-2; Tue 2-3; Wed 3-4; Thu 4-5; Fri 22:00-2:00, 2:30-6:00; Sat 8-9; Sun 1-2; 2026-03-07 8:00-12:00"},)");
        CalendarData expected = *data().calendar;
        inDialogOf("calendar", [](QDialog& dialog) {
            pickDay({Qt::Key_Down});
            Studio::activate(dialog);
            Studio::click(Studio::childOf<QPlainTextEdit>(dialog, "holidays"));
            pickDay({Qt::Key_Right});
            Studio::withButton("OK")(dialog);
        });
        expected.holidays.insert(expected.holidays.begin(), dayOf(expected.start) + 1);
        expected.start += Moment{7} * secondsPerDay;
        QVERIFY(data().calendar == expected);
    }

    void datesArePickedAndMachinesGoByName() {
        openShopWithCalendar();
        studio_->clickCell(0, 2, "dateTable");
        Studio::press("Return");
        pickDay({Qt::Key_Right, Qt::Key_Right});
        QTRY_COMPARE(model("dateTable").index(0, 2).data(), "Wed 4 Mar");
        Studio::activate(studio_->window());

        openRules(0);
        studio_->clickCell(1, 0, "machineTable");
        Studio::type("Fibre\n");
        inDialogOf("addDowntime", [](QDialog& dialog) {
            Studio::press("Tab");
            pickDay({Qt::Key_Right});
            Studio::activate(dialog);
            VERIFY_CONTAINS(Studio::childOf<QLineEdit>(dialog, "downtimeTo").text(), "2026-03-03 07:00");
            Studio::type("\t\tF\n");
        });
        QCOMPARE(studio_->find<QTableView>("fixedList").model()->index(0, 0).data().toString().simplified(),
                 "Fibre down");
    }

    void namesKeepTheProofAndRulesAreRecovered() {
        openShop();
        openRules(1);
        clickOnPage("usualChangeover");
        Studio::type("1\n");
        const Time repaired = checkedMakespan();
        Studio::press("F5");
        QVERIFY(checkedMakespan() <= repaired);
        const Result solved = studio_->session().solution()->result;
        QVERIFY(solved.optimal());
        studio_->clickCell(0, 0, "machineTable");
        Studio::type("Booth\n");
        studio_->clickCell(1, 3);
        Studio::type("Ivory\n");
        const Result& kept = studio_->session().solution()->result;
        QVERIFY(data().jobs[1].family == "Ivory" && kept.schedule == solved.schedule && kept.optimal());

        const auto recovered = [] {
            const QStringList copies = QDir(ui::RecoveryFile::folder()).entryList({"*.plan"});
            Notes notes;
            return copies.isEmpty()
                       ? Document()
                       : ui::RecoveryFile(ui::RecoveryFile::folder() + '/' + copies.front()).read(notes);
        };
        QTRY_VERIFY_WITH_TIMEOUT(recovered().data == data(), 60'000);
        QVERIFY(*recovered().work.shown()->schedule == *solved.schedule &&
                recovered().work.shown()->optimal());
    }
};

CDADS_SUITE(ShopEditingTest, "shop_editing")

} // namespace cdads::testing

#include "shop_editing_test.moc"
