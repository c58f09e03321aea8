#include "core/analysis/task_report.h"
#include "core/methods.h"
#include "core/search/waiting_stage.h"
#include "core/solve.h"
#include "tests/support/checks.h"
#include "tests/support/recorder.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

/// Every other plan also gets release dates.
InstanceData withWaitsAlone(const Instance& plain, Random& random) {
    InstanceData data = plain.data();
    const int latestRelease = 8 * random.between(0, 1);
    for (JobData& job : data.jobs) {
        job.release = Decimal(random.between(0, latestRelease));
        for (TaskData& task : job.tasks) {
            task.waitAfter = Decimal(std::max(0, random.between(-6, 12)));
        }
    }
    return data;
}

} // namespace

class WaitingStageTest : public QObject {
    Q_OBJECT

private slots:
    void theLongerShopHasTheSameSchedules() {
        forRandomShops(60, {}, [](const Instance& plain, Random& random) {
            const Instance plan(withWaitsAlone(plain, random));
            const Instance longer = plan.withWaitingStage();
            QVERIFY(featuresOf(longer, Objective::Makespan) == Features());
            const Schedule schedule = randomScheduleWithShopRules(plan, random);
            const Schedule added = addWaitingStage(plan, schedule);
            QVERIFY(obeysShopRules(longer, added));
            QVERIFY(*dropWaitingStage(plan, added) == schedule);
            QCOMPARE(describe(dropWaitingStage(plan, bestQuickBound(longer)), plan),
                     describe(bestQuickBound(plan), plan));
        });
    }

    void exactMethodsMatchTheBruteForce() {
        forRandomShops(30, {.jobs = 4, .stages = 3, .processors = 2},
                       [](const Instance& plain, Random& random) {
                           const Instance plan(withWaitsAlone(plain, random));
                           const Time optimum = bruteForceWithShopRules(plan, Objective::Makespan).makespan;
                           for (const char* method : {"cdads-plus", "cp"}) {
                               const Result result =
                                   solve(plan, {.method = method, .evaluations = 200'000, .threads = 1});
                               QVERIFY(obeysShopRules(plan, *result.schedule));
                               QCOMPARE(result.makespan(), optimum);
                               QVERIFY(result.optimal());
                           }
                       });
    }

    void everyMethodHonoursWaitsAndLeavesNoGap() {
        forRandomShops(8, {}, [](const Instance& plain, Random& random) {
            const Instance plan(withWaitsAlone(plain, random));
            for (const Method& method : methods()) {
                Recorder recorder;
                const Result result = solve(
                    plan, {.method = std::string(method.name), .evaluations = 60, .threads = 1}, &recorder);
                QVERIFY(obeysShopRules(plan, *result.schedule));
                QCOMPARE(recorder.steps.back().second, result.makespan());
                for (const ScheduledTask& task : result.schedule->tasks()) {
                    const TaskReport report = reportOn(plan, *result.schedule, task);
                    QVERIFY2(task.start == report.ready || !report.waitedFor.empty(), method.name.data());
                }
            }
        });
    }

    void aResumedBoundKeepsItsStage() {
        InstanceData data = shop("3 3/3 3 1/1 1 1 1 9 1/1 1 1 1 9 1/1 1 1 1 9 1").data();
        for (JobData& job : data.jobs) {
            job.tasks[0].waitAfter = job.tasks[1].waitAfter = Decimal(2);
        }
        const auto plan = std::make_shared<const Instance>(data);
        const Result first = solve(*plan, {.method = "ga", .evaluations = 10});
        QCOMPARE(first.makespan(), 33);
        QCOMPARE(first.bound.stage.stage, 2);
        QCOMPARE(dropWaitingStage(*plan, addWaitingStage(*plan, first.bound)).stage.stage, 2);
        SolveOptions options{.method = "lds", .evaluations = 10};
        options.resume = {plan, first.schedule, first.bound};
        const Result second = solve(*plan, options);
        QVERIFY(*second.schedule == *first.schedule);
        QCOMPARE(describe(second.bound, *plan), describe(first.bound, *plan));
    }

    void otherMethodsRefuseWaitsOnTheClock() {
        InstanceData data = shop("1 2/1 1/1 1 1 1").data();
        data.jobs[0].tasks[0].waitAfter = Decimal(2);
        data.timeUnit = "h";
        data.calendar.emplace().shifts.front() = {{6 * 60, 14 * 60}};
        VERIFY_CONTAINS(refusalOf([&] { solve(Instance(data), {.method = "ga"}); }), "waits on a calendar");
        data.calendar.reset();
        data.jobs[0].pins = {{0, Decimal(1)}};
        VERIFY_CONTAINS(refusalOf([&] { solve(Instance(data), {.method = "ga"}); }), "cannot plan with pins");
    }
};

CDADS_SUITE(WaitingStageTest, "waiting_stage")

} // namespace cdads::testing

#include "waiting_stage_test.moc"
