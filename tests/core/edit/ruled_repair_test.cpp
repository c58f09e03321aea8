#include "core/edit/constraint_edits.h"
#include "core/edit/counterparts.h"
#include "core/edit/gaps.h"
#include "core/edit/repair.h"
#include "core/edit/snapping.h"
#include "core/solve.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

InstanceData redRedWhite() {
    InstanceData data{.stages = {{.changeover = Decimal(30)}}};
    for (const char* family : {"Red", "Red", "White"}) {
        data.jobs.push_back({.tasks = {{Decimal(10)}}, .family = family});
    }
    return data;
}

InstanceData withARandomEdit(const Instance& plan, const Schedule& schedule, Random& random) {
    InstanceData data = plan.data();
    ScheduledTask task = schedule.tasks()[random.next() % schedule.tasks().size()];
    switch (random.between(0, 7)) {
    case 0:
        addDowntime(data, plan.scale(), {task.stage, task.start, task.end + 3, task.processors.front()});
        break;
    case 1:
        setNow(data, plan, schedule, std::max(plan.now(), task.start / 2));
        break;
    case 2:
        addRushJob(data, {.tasks = data.jobs[task.job].tasks, .family = data.jobs[task.job].family});
        break;
    case 3:
        data.stages[task.stage].changeover = Decimal(random.between(0, 6));
        break;
    case 4:
        data.jobs[task.job].tasks[task.stage].waitAfter = Decimal(random.between(0, 6));
        break;
    default:
        const std::vector<Time> starts = touchingStarts(plan, schedule, task);
        task.processors = shiftedProcessors(plan, task, random.between(-1, 1));
        task.start = starts.empty() ? task.start : starts[random.next() % starts.size()];
        moveTask(data, plan, task);
    }
    return data;
}

} // namespace

class RuledRepairTest : public QObject {
    Q_OBJECT

private slots:
    void aValidScheduleStaysAsItIs() {
        forRandomShops(300, {.jobs = 10}, [](const Instance& plain, Random& random) {
            const Instance free(withShopRules(withDatesAndDowntime(plain, random), random));
            const Schedule schedule = randomScheduleWithShopRules(free, random);
            const Instance pinned(withPinsFrom(free, schedule, 30, random), free.scale());
            QVERIFY(repair(pinned, free, schedule) == schedule);
        });
    }

    void settingNowMovesNoTask() {
        forRandomShops(200, {.jobs = 10}, [](const Instance& plain, Random& random) {
            const Instance plan(withShopRules(withDatesAndDowntime(plain, random), random));
            const Schedule schedule = randomScheduleWithShopRules(plan, random);
            InstanceData data = plan.data();
            setNow(data, plan, schedule, random.between(0, static_cast<int>(schedule.makespan())));
            QVERIFY(obeysShopRules(Instance(data, plan.scale()), schedule));
        });
    }

    void closingGapsDelaysNoTask() {
        forRandomShops(300, {.jobs = 10}, [](const Instance& plain, Random& random) {
            const Instance free(withShopRules(withDatesAndDowntime(plain, random), random));
            const Schedule schedule = randomScheduleWithShopRules(free, random);
            const Instance pinned(withPinsFrom(free, schedule, 30, random), free.scale());
            const Schedule closed = closeGaps(FixedWork(pinned), schedule);
            QVERIFY(obeysShopRules(pinned, closed));
            for (const ScheduledTask& task : closed.tasks()) {
                QVERIFY(task.start <= schedule.find(task.job, task.stage)->start);
            }
        });
    }

    void editsLeaveAValidScheduleAndAreSeldomRefusedWithoutAProof() {
        int made = 0;
        int givenUp = 0;
        forRandomShops(150, {.jobs = 10}, [&](const Instance& plain, Random& random) {
            Instance plan(withShopRules(withDatesAndDowntime(plain, random), random));
            Schedule schedule = *solve(plan, {.method = "rule"}).schedule;
            for (int edit = 0; edit < 10 && plan.taskCount() > 0; ++edit) {
                try {
                    const Instance before = plan;
                    Instance edited(withARandomEdit(before, schedule, random), before.scale());
                    schedule = repair(edited, before, schedule);
                    plan = std::move(edited);
                    ++made;
                } catch (const NoSchedule& conflict) {
                    givenUp += conflict.isProven() ? 0 : 1;
                } catch (const InputError&) {
                    continue;
                }
                QVERIFY(obeysShopRules(plan, schedule));
            }
        });
        QVERIFY2(givenUp * 20 < made, qPrintable(QString("%1 of %2").arg(givenUp).arg(made)));
    }

    void aDraggedTaskPushesTheNextAsideByItsChangeover() {
        const Instance plan(redRedWhite());
        const Schedule shown({{0, 0, 0, 10, {{0, 1}}}, {1, 0, 10, 20, {{0, 1}}}, {2, 0, 50, 60, {{0, 1}}}});
        const std::vector<Time> starts = touchingStarts(plan, shown, *shown.find(2, 0));
        QVERIFY(std::ranges::binary_search(starts, 40) && !std::ranges::binary_search(starts, 20));
        InstanceData data = plan.data();
        moveTask(data, plan, {2, 0, 40, 50, {{0, 1}}});
        const Schedule repaired = repair(Instance(data), plan, shown);
        QCOMPARE(repaired.find(0, 0)->start, 0);
        QCOMPARE(repaired.find(1, 0)->start, 80);
    }

    void aMachineThatCannotDoTheTaskIsNamed() {
        InstanceData data = redRedWhite();
        data.stages[0].processors = 2;
        data.stages[0].processorNames = {"Old laser"};
        data.jobs[0].tasks[0].durationOn = {std::nullopt};
        const Instance plan(data);
        QCOMPARE(refusalOf([&] {
                     moveTask(data, plan, {0, 0, 0, 10, {{0, 1}}});
                 }),
                 R"("Old laser" cannot do "J1")");
    }

    void aRushJobLeavesRoomForItsChangeover() {
        InstanceData data = redRedWhite();
        data.jobs[0].pins = {{0, Decimal(0), {0}}};
        addRushJob(data, {.tasks = {{Decimal(5)}}, .family = "White"});
        QCOMPARE(Instance(data).pin(3, 0)->start, 40);
    }
};

CDADS_SUITE(RuledRepairTest, "ruled_repair")

} // namespace cdads::testing

#include "ruled_repair_test.moc"
