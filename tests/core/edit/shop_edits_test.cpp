#include "core/edit/processor_edits.h"
#include "core/edit/stage_edits.h"
#include "core/edit/stage_habits.h"
#include "core/edit/task_edits.h"
#include "core/io/base/calendar_text.h"
#include "core/model/instance.h"
#include "core/model/random.h"
#include "tests/support/checks.h"
#include "tests/support/suite.h"

namespace cdads::testing {

class ShopEditsTest : public QObject {
    Q_OBJECT

    /// Two steel jobs and one of alu take 60 on one of three lasers, and then 10 of paint.
    static InstanceData lasers() {
        InstanceData data{.timeUnit = "min", .stages = {{"Laser", 3}, {"Paint", 1}}};
        for (const char* family : {"Steel", "Steel", "Alu"}) {
            data.jobs.push_back({.tasks = {{Decimal(60)}, {Decimal(10)}}, .family = family});
        }
        return data;
    }

    static QString timesOf(const InstanceData& data, JobId job) {
        QStringList times;
        for (int processor = 0; processor < data.stages[0].processors; ++processor) {
            const std::optional<Decimal> time = timeOn(data.jobs[job].tasks[0], processor);
            times << QString::fromStdString(time ? time->toString() : "-");
        }
        return times.join(' ');
    }

private slots:
    void aTimeAtASpeedHasFewDecimals() {
        QCOMPARE(timeAtSpeed(Decimal(60), 80).toString(), "75");
        QCOMPARE(timeAtSpeed(Decimal(60), 70).toString(), "86");
        QCOMPARE(timeAtSpeed(Decimal(10), 70).toString(), "14.3");
        QCOMPARE(timeAtSpeed(Decimal(1), 80).toString(), "1.25");
        QCOMPARE(timeAtSpeed(Decimal(1, 6), 10'000).toString(), "0.000001");
        Random random(1);
        for (int round = 0; round < 2'000; ++round) {
            const int duration = random.between(1, 500);
            const int speed = random.between(10, 200);
            const Decimal time = timeAtSpeed(Decimal(duration), speed);
            const double exact = duration * 100.0 / speed;
            QVERIFY(time.decimals() <= 2);
            QVERIFY(std::abs(TimeScale(time.decimals()).toDouble(time.digits()) - exact) <= 0.010001 * exact);
        }
    }

    void speedsLeaveNoTraceWhenTheyAreTakenBack() {
        InstanceData data = lasers();
        for (const int speed : {70, 33, 999, 101, 100}) {
            setProcessorSpeed(data, 0, 1, speed);
            QCOMPARE(speedOf(data.stages[0], 1), speed);
        }
        QVERIFY(data == lasers());
        VERIFY_CONTAINS(refusalOf([&] { setProcessorSpeed(data, 0, 1, 0); }), "the speed is 0 %");
    }

    void typedTimesAndBarsOutlastSpeedsAndDurations() {
        InstanceData data = lasers();
        setTimeOn(data, {0, 0}, 0, Decimal(100));
        setCanDo(data, {1, 0}, 0, false);
        setProcessorSpeed(data, 0, 0, 50);
        QCOMPARE(timesOf(data, 0) + ", " + timesOf(data, 1) + ", " + timesOf(data, 2),
                 "200 60 60, - 60 60, 120 60 60");
        setDurationAndSize(data, {0, 0}, Decimal(30), 2);
        setDurationAndSize(data, {1, 0}, Decimal(7), 1);
        QCOMPARE(timesOf(data, 0) + ", " + timesOf(data, 1), "100 30 30, - 7 7");
        setCanDo(data, {1, 0}, 0, true);
        QCOMPARE(timesOf(data, 1), "14 7 7");
        QVERIFY(hasRulesOfItsOwn(data.jobs[0].tasks[0], data.stages[0]));
        QVERIFY(!hasRulesOfItsOwn(data.jobs[1].tasks[0], data.stages[0]));

        setDurationAndSize(data, {0, 0}, {}, 1);
        QVERIFY(data.jobs[0].tasks[0] == TaskData());
        setDurationAndSize(data, {0, 0}, Decimal(5), 1);
        QCOMPARE(timesOf(data, 0), "10 5 5");
    }

    void editsForAllJobsLeaveThePastAlone() {
        InstanceData data = lasers();
        data.now = Decimal(100);
        data.jobs[0].pins = {{0, Decimal(), {0}}, {1, Decimal(60), {0}}};
        data.jobs[1].pins = {{0, Decimal(60), {0}}};
        setProcessorSpeed(data, 0, 0, 50);
        QCOMPARE(timesOf(data, 1) + ", " + timesOf(data, 2), "60 60 60, 120 60 60");
        setAllWaits(data, 0, Decimal(5));
        QVERIFY(data.jobs[0].tasks[0].waitAfter.isZero() && data.jobs[1].tasks[0].waitAfter == Decimal(5));
        QVERIFY(commonWait(data, 0) == Decimal(5) && tasksByFamily(data, 0).size() == 1);
    }

    void aTimePastTheLimitIsRefused() {
        InstanceData data = lasers();
        setDurationAndSize(data, {0, 0}, Decimal(1, 6), 1);
        setTimeOn(data, {0, 0}, 0, Decimal(1'000'000'000));
        setDurationAndSize(data, {0, 0}, Decimal(1'000'000'000), 1);
        VERIFY_CONTAINS(refusalOf([&] { const Instance plan(data); }), "too large");
    }

    void aProcessorTakesAllThatIsItsOwnAlong() {
        InstanceData data = lasers();
        StageData& stage = data.stages[0];
        renameProcessor(stage, 0, "Old");
        renameProcessor(stage, 2, "New");
        VERIFY_CONTAINS(refusalOf([&] { renameProcessor(stage, 1, "New"); }), "machine 3 is already called");
        setProcessorSpeed(data, 0, 2, 200);
        stage.downtime = {
            {0, Decimal(1), Decimal(2)}, {2, Decimal(3), Decimal(4)}, {{}, Decimal(5), Decimal(6)}};
        data.jobs[0].pins = {{0, Decimal(10), {0}}};
        data.jobs[1].pins = {{0, Decimal(10), {2}}, {1, Decimal(90), {0}}};
        VERIFY_CONTAINS(refusalOf([&] {
                            setCanDo(data, {1, 0}, 2, false);
                        }),
                        "job 2 at stage \"Laser\": it is pinned");

        const InstanceData before = data;
        insertProcessor(data, 0, 1);
        swapProcessors(data, 0, 1, 3);
        QCOMPARE(timesOf(data, 0), "60 30 60 60");
        QCOMPARE(stage.processorNames[1], "New");
        swapProcessors(data, 0, 1, 3);
        QCOMPARE(removeProcessor(data, 0, 1), "");
        QVERIFY(data == before);

        QCOMPARE(removeProcessor(data, 0, 0), "stage \"Laser\": \"Old\" was removed; 1 downtime period went "
                                              "too; 1 pin kept the time, but not the machine");
        QCOMPARE(timesOf(data, 0), "60 30");
        QVERIFY(stage.processorSpeeds == (std::vector{100, 200}) && stage.processorNames[1] == "New");
        QVERIFY(stage.downtime.size() == 2 && stage.downtime[0].processor == 1 &&
                !stage.downtime[1].processor);
        QVERIFY(data.jobs[0].pins[0].processors.empty());
        QVERIFY(data.jobs[1].pins == (std::vector<PinData>{{0, Decimal(10), {1}}, {1, Decimal(90), {0}}}));

        setProcessorCount(data, 0, 1);
        QVERIFY(stage.processorNames.empty() && stage.processorSpeeds.empty() &&
                data.jobs[0].tasks[0].durationOn.empty());
        VERIFY_CONTAINS(refusalOf([&] { removeProcessor(data, 0, 0); }), "expected at least 1");
    }

    void newTasksFollowTheStagesHabits() {
        InstanceData before = lasers();
        setAllWaits(before, 0, Decimal(15));
        setCanDo(before, {0, 0}, 0, false);
        setCanDo(before, {1, 0}, 0, false);
        InstanceData data = before;
        for (const char* family : {"Steel", "Alu", "Brass"}) {
            data.jobs.push_back({.tasks = {{Decimal(5)}, {Decimal(5)}}, .family = family});
        }
        data.jobs.push_back({.tasks = {{Decimal(5), 3}, {}}, .family = "Steel"});
        data.jobs[0].family = "Alu";
        data.jobs[2].family = "Steel";
        VERIFY_CONTAINS(QString::fromStdString(followStageHabits(data, before)), "6 tasks");
        QStringList times;
        for (JobId job = 0; job < std::ssize(data.jobs); ++job) {
            times << timesOf(data, job);
        }
        QCOMPARE(times.join(", "), "60 60 60, - 60 60, - 60 60, - 5 5, 5 5 5, 5 5 5, 5 5 5");
        QVERIFY(commonWait(data, 0) == Decimal(15) && commonWait(data, 1) == Decimal());

        before.jobs[0].tasks[0].waitAfter = Decimal(1);
        data = before;
        data.jobs.push_back({.tasks = {{Decimal(5)}, {Decimal(5)}}});
        QCOMPARE(followStageHabits(data, before), "");
        QVERIFY(!commonWait(data, 0) && data.jobs[3].tasks[0].waitAfter.isZero());
    }

    void changeoverCellsAreSetAndCleared() {
        InstanceData data = lasers();
        StageData& paint = data.stages[1];
        setChangeovers(paint, std::vector<ChangeoverCell>{{"Steel", "Alu", Decimal(5)},
                                                          {"", "Alu", Decimal(1)},
                                                          {"Stel", "Alu", Decimal(2)},
                                                          {"Alu", "Steel", Decimal(3)},
                                                          {"Steel", "Alu", Decimal(6)}});
        setChangeovers(paint,
                       std::vector<ChangeoverCell>{{"Alu", "Steel"}, {"Alu", "Alu"}, {"", "Alu", Decimal()}});
        dropUnknownFamilies(data, 1);
        QVERIFY(paint.changeovers ==
                (std::vector<ChangeoverRule>{{"Steel", "Alu", Decimal(6)}, {"", "Alu", Decimal()}}));
        VERIFY_CONTAINS(refusalOf([&] { setUsualChangeover(paint, Decimal(-1)); }), "negative");
    }

    void aFamilyFieldAndShiftsMustFitThePlan() {
        InstanceData data = lasers();
        VERIFY_CONTAINS(refusalOf([&] { setFamilyField(data, 1, "Colour"); }), "no job has the field");
        data.jobs[0].fields = {{"Colour", "Red"}};
        setFamilyField(data, 1, "Colour");
        QCOMPARE(tasksByFamily(data, 1).front().family, "Red");

        const auto setShifts = [&](const char* text) {
            setStageShifts(data, 1, readStageShifts(text, {}, {}));
        };
        VERIFY_CONTAINS(refusalOf([&] { setShifts("Mon 8-12"); }),
                        "stage \"Paint\": it has shifts of its own, but");
        data.calendar = {0, usualShifts()};
        VERIFY_CONTAINS(refusalOf([&] { setShifts("Sat 8-12"); }), "Saturday at 8:00");
        setShifts("Mon 8-12");
        QVERIFY(Instance(data).rules(1).hasShifts());
    }
};

CDADS_SUITE(ShopEditsTest, "shop_edits")

} // namespace cdads::testing

#include "shop_edits_test.moc"
