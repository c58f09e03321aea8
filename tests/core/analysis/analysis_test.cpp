#include "core/analysis/figures.h"
#include "core/analysis/task_report.h"
#include "core/solve.h"
#include "tests/support/checks.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

/// The makespan if the task ends `delay` later and pushes along whatever follows it.
Time makespanAfterDelay(const Schedule& schedule, std::size_t delayed, Time delay) {
    std::vector tasks(schedule.tasks().begin(), schedule.tasks().end());
    tasks[delayed].end += delay;
    for (auto task = tasks.begin(); task != tasks.end(); ++task) {
        for (auto earlier = tasks.begin(); earlier != task; ++earlier) {
            if (earlier->job == task->job ||
                (earlier->stage == task->stage && !sharedProcessors(*earlier, *task).empty())) {
                const Time push = std::max<Time>(0, earlier->end - task->start);
                task->start += push;
                task->end += push;
            }
        }
    }
    return Schedule(tasks).makespan();
}

} // namespace

class AnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void theGapIsRoundedUp() {
        QCOMPARE(gapPercent(1125, 1110).toString(), "1.4");
        QCOMPARE(gapPercent(1'000'001, 1'000'000).toString(), "0.1");
        QCOMPARE(gapPercent(107, 100).toString(), "7");
        QVERIFY(gapPercent(88, 88).isZero() && gapPercent(0, 0).isZero());
    }

    void utilisationCountsEveryProcessorHeld() { QCOMPARE(utilisation(shop("2 1/4/5 2/10 1"), 0, 10), 0.5); }

    void tardinessCountsLateJobsOnly() {
        InstanceData data = shop("2 1/1/2 1/9 1").data();
        const Schedule schedule({{0, 0, 0, 2, {{0, 1}}}, {1, 0, 2, 11, {{0, 1}}}});
        QVERIFY(!totalTardiness(Instance(data), schedule));
        data.jobs[0].due = Decimal(20);
        data.jobs[1].due = Decimal(8);
        QCOMPARE(totalTardiness(Instance(data), schedule), 3);
    }

    void slackIsTheLongestHarmlessDelayAndEveryStartHasAReason() {
        forRandomShops(60, {}, [](const Instance& instance, Random&) {
            const Result result =
                solve(instance, {.method = "rule", .search = {.directions = Directions::Backward}});
            const Schedule& schedule = *result.schedule;
            for (std::size_t index = 0; index < schedule.tasks().size(); ++index) {
                const ScheduledTask& task = schedule.tasks()[index];
                const TaskReport report = reportOn(instance, schedule, task);
                QCOMPARE(makespanAfterDelay(schedule, index, report.slack), schedule.makespan());
                QCOMPARE(makespanAfterDelay(schedule, index, report.slack + 1), schedule.makespan() + 1);
                QCOMPARE(report.waitedFor.empty(), task.start == report.ready);
            }
        });
    }
};

CDADS_SUITE(AnalysisTest, "analysis")

} // namespace cdads::testing

#include "analysis_test.moc"
