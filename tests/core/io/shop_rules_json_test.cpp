#include "core/io/json/instance_json.h"
#include "core/model/families.h"
#include "core/model/instance.h"
#include "tests/support/checks.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

QString sampleWithRules() {
    return contentOf(sourcePath("tests/data/shop-rules-v2.json"));
}

} // namespace

class ShopRulesJsonTest : public QObject {
    Q_OBJECT

private slots:
    void theSampleOfVersion2IsReadWholeAndWrittenAlike() {
        Notes notes;
        const InstanceData data = readInstanceJson(sampleWithRules().toStdString(), notes);
        QVERIFY(notes.all().empty());
        QCOMPARE(QString::fromStdString(writeInstanceJson(data)), sampleWithRules());
        const Instance plan(data);
        QCOMPARE(plan.processorName(0, 1), "New laser");
        QCOMPARE(plan.processorName(1, 0), "1");
        QVERIFY(familiesAt(data, 0) == (std::vector<std::string>{"Brass", "Steel"}));
        QVERIFY(familyOf(data.jobs[2], 1, data.stages[1]).empty());
        // Ticks are tenths of a minute.
        const StageRules& paint = plan.rules(1);
        QCOMPARE(paint.changeover(paint.family(1), paint.family(0)), 500);
        QCOMPARE(paint.changeover(paint.family(0), paint.family(1)), 300);
        QCOMPARE(paint.changeover(beforeFirstTask, paint.family(0)), 100);
        QCOMPARE(paint.hours().nextOpen(4800), 9600);
        QCOMPARE(plan.rules(0).duration(0, 0), 750);
        QCOMPARE(plan.rules(0).duration(1, 0), never);
        QCOMPARE(plan.rules(0).waitAfter(0), 200);
    }

    void aFamilyFromAFieldFollowsThatFieldAfterReading() {
        Notes notes;
        InstanceData data = readInstanceJson(sampleWithRules().toStdString(), notes);
        data.jobs[0].fields[0].value = "Copper";
        QVERIFY(familyOf(data.jobs[0], 0, data.stages[0]) == "Copper");
    }

    void onlyADocumentWithARuleIsVersion2() {
        forRandomShops(200, {}, [](const Instance& plain, Random& random) {
            VERIFY_CONTAINS(writeInstanceJson(plain.data()).c_str(), R"("version": 1)");
            const Instance plan(withShopRules(plain.data(), random));
            const std::string text = writeInstanceJson(plan.data());
            QVERIFY(!plan.hasShopRules() || text.find(R"("version": 2)") != std::string::npos);
            Notes notes;
            const Instance again(readInstanceJson(text, notes));
            QVERIFY(again.posesSameProblemAs(plan));
            QCOMPARE(writeInstanceJson(again.data()), text);
        });
    }

    void anUnknownFamilyIsNamedAndThePlanStillOpens() {
        Notes notes;
        readInstanceJson(sampleWithRules().replace(R"("from": "Black")", R"("from": "Blak")").toStdString(),
                         notes);
        QCOMPARE(notes.all().size(), 1U);
        QCOMPARE(
            notes.all().front(),
            R"(line 7: stage "Paint": the changeovers name the unknown family "Blak", which no job has)");
    }

    void eachFaultNamesItsPlace_data() {
        QTest::addColumn<QString>("sound");
        QTest::addColumn<QString>("faulty");
        QTest::addColumn<QString>("message");
        QTest::newRow("no able processor")
            << "[null, 40]"
            << "[null, null]"
            << R"(line 11: job "SO-2" at stage "Laser": "duration_on": the task needs 1 processor, but none of the stage's 2 can do it)";
        QTest::newRow("too few able processors") << R"("size": 2,)"
                                                 << R"("size": 2, "duration_on": [30, null],)"
                                                 << "needs 2 processors, but only 1 of";
        QTest::newRow("too few durations") << "[75, 60]"
                                           << "[75]"
                                           << "found 1 value, expected 2";
        QTest::newRow("no time") << "[75, 60]"
                                 << "[0, 60]"
                                 << "takes no time on one of the processors";
        QTest::newRow("too many names") << R"("New laser")"
                                        << R"("New laser", "Third")"
                                        << "line 6";
        QTest::newRow("shifts outside")
            << "06:00-14:00"
            << "5:30-14:00"
            << R"(line 7: stage "Paint": its shifts must lie within the calendar's, which has none on Monday at 5:30)";
        QTest::newRow("a day outside") << "06:00-14:00"
                                       << "06:00-14:00; 2026-03-07 8:00-12:00"
                                       << "none on 2026-03-07 at 8:00";
        QTest::newRow("no calendar") << R"("calendar")"
                                     << R"("notes")"
                                     << "the plan has no calendar";
        QTest::newRow("a pair twice")
            << R"({"to": "White")"
            << R"({"from": "Black", "to": "White")"
            << R"(stage "Paint": the changeover from "Black" to "White" stands twice)";
        QTest::newRow("a negative wait") << R"("wait_after": 20)"
                                         << R"("wait_after": -20)"
                                         << "line 10";
        QTest::newRow("a pin on an unable processor")
            << "[null, 40]"
            << R"([null, 40], "pinned_start": 0, "pinned_processors": [1])"
            << "pinned to processor 1, which cannot do it";
    }

    void eachFaultNamesItsPlace() {
        QFETCH(QString, sound);
        QFETCH(QString, faulty);
        QFETCH(QString, message);
        Notes notes;
        VERIFY_CONTAINS(refusalOf([&] {
                            readInstanceJson(sampleWithRules().replace(sound, faulty).toStdString(), notes);
                        }),
                        message);
    }

    void totalsThatShortShiftsWouldOverflowAreRefused() {
        InstanceData data{.timeUnit = "s", .stages = {{.shifts = StageShifts{{{{{0, 1}}}}}}}};
        data.calendar = {.shifts = {{{{0, 1440}}}}};
        data.jobs.assign(4, {.tasks = {{Decimal(999'999'999'999'999, 6)}}});
        VERIFY_CONTAINS(refusalOf([&] { const Instance plan(data); }), "overflow");
        data.stages[0].shifts.reset();
        QCOMPARE(Instance(data).taskCount(), 4);
    }
};

CDADS_SUITE(ShopRulesJsonTest, "shop_rules_json")

} // namespace cdads::testing

#include "shop_rules_json_test.moc"
