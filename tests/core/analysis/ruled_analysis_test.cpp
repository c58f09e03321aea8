#include "core/analysis/figures.h"
#include "core/analysis/overview.h"
#include "core/analysis/task_report.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/naive_rules.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

#include <numeric>

namespace cdads::testing {
namespace {

struct DelayOutcome {
    Time end = 0;
    bool isLonger = false;
    bool meetsFixedTime = false;
};

/// One task takes that much more work, and pushes along whatever follows it, except pins.
DelayOutcome afterOverrun(const Instance& instance, const NaiveRules& naive, const Schedule& schedule,
                          std::size_t delayed, Time extra) {
    std::vector tasks(schedule.tasks().begin(), schedule.tasks().end());
    std::vector<Time> ready(instance.jobCount());
    std::vector<const ScheduledTask*> last;
    DelayOutcome outcome;
    for (std::size_t index = 0; index < tasks.size(); ++index) {
        ScheduledTask& task = tasks[index];
        const TaskRef ref{task.job, task.stage};
        if (index == 0 || tasks[index - 1].stage != task.stage) {
            last.assign(instance.processors(task.stage), nullptr);
        }
        const std::vector<int> held = processorsIn(task.processors);
        Time start = std::max(task.start, ready[task.job]);
        for (const int processor : held) {
            if (const ScheduledTask* before = std::exchange(last[processor], &task)) {
                start =
                    std::max(start, naive.endOf(task.stage, before->end, naive.changeover(before->job, ref)));
            }
        }
        const bool isPinned = naive.pin(ref) != nullptr;
        outcome.meetsFixedTime |= isPinned && (start > task.start || (index == delayed && extra > 0));
        task.end = naive.endOf(task.stage, isPinned ? task.start : start,
                               *naive.duration(ref, held) + (index == delayed ? extra : 0));
        for (const int processor : held) {
            outcome.meetsFixedTime |= naive.isDown(task.stage, processor, task.start, task.end);
        }
        outcome.isLonger |= task.end > schedule.makespan();
        ready[task.job] = naive.readyAfter(ref, task.end);
    }
    outcome.end = tasks[delayed].end;
    return outcome;
}

bool couldStartSooner(const Instance& instance, const NaiveRules& naive, const Schedule& schedule,
                      std::size_t index) {
    std::vector tasks(schedule.tasks().begin(), schedule.tasks().end());
    ScheduledTask& task = tasks[index];
    task.start = naive.beginBefore(task.stage, task.start, 1);
    task.end = naive.endOf(task.stage, task.start,
                           *naive.duration({task.job, task.stage}, processorsIn(task.processors)));
    return obeysShopRules(instance, Schedule(tasks));
}

} // namespace

class RuledAnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void slackAndTheCriticalPathAgreeWithDelayingEachTask() {
        forRuledSchedules(80, [](const Instance& instance, const Schedule& schedule) {
            const NaiveRules naive(instance);
            const std::vector<bool> critical = criticalTasks(instance, schedule);
            for (std::size_t index = 0; index < critical.size(); ++index) {
                const ScheduledTask& task = schedule.tasks()[index];
                QCOMPARE(critical[index], afterOverrun(instance, naive, schedule, index, 1).isLonger);
                Time latest = task.end;
                for (Time extra = 1;; ++extra) {
                    const DelayOutcome outcome = afterOverrun(instance, naive, schedule, index, extra);
                    if (outcome.isLonger || outcome.meetsFixedTime) {
                        break;
                    }
                    latest = outcome.end;
                }
                const TaskReport report = reportOn(instance, schedule, task);
                QCOMPARE(report.slack, latest - task.end);
                QCOMPARE(report.critical(), critical[index]);
            }
        });
    }

    void aStartHasAReasonUnlessItCouldBeSooner() {
        int changeovers = 0;
        int shifts = 0;
        forRuledSchedules(150, [&](const Instance& instance, const Schedule& schedule) {
            const NaiveRules naive(instance);
            for (std::size_t index = 0; index < schedule.tasks().size(); ++index) {
                const ScheduledTask& task = schedule.tasks()[index];
                const TaskReport report = reportOn(instance, schedule, task);
                const bool hasReason = task.start == report.ready || !report.waitedFor.empty() ||
                                       report.downtime != nullptr || report.waitedForChangeover ||
                                       report.waitedForShift;
                QVERIFY(instance.pin(task.job, task.stage) != nullptr ||
                        hasReason != couldStartSooner(instance, naive, schedule, index));
                changeovers += report.waitedForChangeover ? 1 : 0;
                shifts += report.waitedForShift ? 1 : 0;
            }
        });
        QVERIFY(changeovers > 10 && shifts > 10);
    }

    void theUseOfAStageAgreesWithCountingTicks() {
        forRuledSchedules(60, [](const Instance& instance, const Schedule& schedule) {
            const NaiveRules naive(instance);
            const int ticks = static_cast<int>(schedule.makespan());
            const std::vector<double> load = loadOverTime(instance, schedule, 0, ticks);
            Time available = 0;
            double busy = 0;
            for (Time tick = 0; tick < ticks; ++tick) {
                for (int processor = 0; processor < instance.processors(0); ++processor) {
                    const bool isUp = naive.isOpen(0, tick) && !naive.isDown(0, processor, tick, tick + 1);
                    available += isUp ? 1 : 0;
                    busy += isUp ? load[tick] : 0;
                }
            }
            const StageUse use = useOf(instance, schedule, 0);
            QCOMPARE(use.available, available);
            QCOMPARE(use.work + use.changeovers, std::llround(busy));
            QVERIFY(utilisation(instance, 0, ticks) * static_cast<double>(available) <
                    static_cast<double>(use.work) + 0.5);
        });
    }

    void aChangeoverAndAWaitAreToldApartFromQueueing() {
        InstanceData data = shop("2 2/1 1/10 1 5 1/10 1 5 1").data();
        data.jobs[0].family = "Red";
        data.jobs[1].family = "White";
        data.jobs[0].tasks[0].waitAfter = Decimal(7);
        data.stages[0].changeover = Decimal(30);
        const Instance instance(data);
        const Schedule schedule({{0, 0, 0, 10, {{0, 1}}},
                                 {1, 0, 40, 50, {{0, 1}}},
                                 {0, 1, 19, 24, {{0, 1}}},
                                 {1, 1, 50, 55, {{0, 1}}}});
        const TaskReport white = reportOn(instance, schedule, *schedule.find(1, 0));
        QVERIFY(white.changeover == 30 && white.waitedForChangeover && !white.waitedForShift);
        QVERIFY(white.waitedFor == std::vector{schedule.find(0, 0)});
        QCOMPARE(reportOn(instance, schedule, *schedule.find(0, 1)).ready, 17);
        QCOMPARE(figuresByJob(instance, schedule)[0].wait, 2);
        const StageUse use = useOf(instance, schedule, 0);
        QVERIFY(use.work == 20 && use.changeovers == 30 && use.available == 55);
    }

    void theBottleneckIsTheStageWithTheLeastTimeToSpare() {
        InstanceData data = shop("1 2/1 1/6 1 4 1").data();
        QCOMPARE(bottleneck(Instance(data), {.value = 10}), 0);
        data.stages[1].downtime.push_back({std::nullopt, Decimal(0), Decimal(6)});
        QCOMPARE(bottleneck(Instance(data), {.value = 10}), 1);
    }
};

CDADS_SUITE(RuledAnalysisTest, "ruled_analysis")

} // namespace cdads::testing

#include "ruled_analysis_test.moc"
