#include "core/analysis/overview.h"
#include "core/analysis/task_report.h"
#include "core/edit/constraint_edits.h"
#include "core/edit/counterparts.h"
#include "core/edit/repair.h"
#include "core/edit/snapping.h"
#include "core/model/checker.h"
#include "core/study/what_if.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {

struct Plan {
    Instance instance;
    Schedule schedule;

    Plan changed(const std::function<void(InstanceData&)>& change) const {
        InstanceData data = instance.data();
        change(data);
        const Instance next(data);
        return {next, repair(next, instance, schedule)};
    }

    Plan moved(JobId job, StageId stage, Time start, int processor = 0) const {
        return changed([&](InstanceData& data) {
            moveTask(data, instance, {job, stage, start, 0, {{processor, instance.task(job, stage).size}}});
        });
    }

    /// Such as "0@1 3@1": each job's start and first processor, stage by stage.
    QString inBrief() const {
        QStringList starts;
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            for (JobId job = 0; job < instance.jobCount(); ++job) {
                const ScheduledTask& task = *schedule.find(job, stage);
                starts << QString("%1@%2")
                              .arg(instance.scale().toString(task.start).c_str())
                              .arg(task.processors.front().first + 1);
            }
        }
        return starts.join(' ');
    }
};

namespace {

Plan threeInARow(int processors) {
    InstanceData data = shop("3 1/1/4 1/3 1/2 1").data();
    data.stages[0].processors = processors;
    return {Instance(data),
            Schedule({{0, 0, 0, 4, {{0, 1}}}, {1, 0, 4, 7, {{0, 1}}}, {2, 0, 10, 12, {{0, 1}}}})};
}

/// The twin: whether the makespan grows when the task alone is a little longer and all that follows gives
/// way.
bool delaysTheEnd(const Plan& plan, const ScheduledTask& delayed) {
    std::vector<const ScheduledTask*> late{&delayed};
    for (const ScheduledTask& task : plan.schedule.tasks()) {
        const auto pushes = [&](const ScheduledTask* other) {
            return other->end == task.start &&
                   (other->job == task.job ||
                    (other->stage == task.stage && !sharedProcessors(*other, task).empty()));
        };
        if (plan.instance.pin(task.job, task.stage) == nullptr && std::ranges::any_of(late, pushes)) {
            late.push_back(&task);
        }
    }
    return std::ranges::any_of(
        late, [&](const ScheduledTask* task) { return task->end == plan.schedule.makespan(); });
}

} // namespace

class RepairTest : public QObject {
    Q_OBJECT

private slots:
    void pushesOnlyWhatIsInTheWay() {
        QCOMPARE(threeInARow(1).moved(2, 0, 0).inBrief(), "2@1 6@1 0@1");
        QCOMPARE(threeInARow(1).moved(0, 0, 2).inBrief(), "2@1 6@1 10@1");
        QCOMPARE(threeInARow(2).moved(2, 0, 0).inBrief(), "0@2 4@1 0@1");
    }

    void pullsTheJobsEarlierTasksAlong() {
        const Plan plan{shop("2 2/1 1/3 1 3 1/2 1 2 1"), Schedule({{0, 0, 0, 3, {{0, 1}}},
                                                                   {1, 0, 3, 5, {{0, 1}}},
                                                                   {0, 1, 3, 6, {{0, 1}}},
                                                                   {1, 1, 6, 8, {{0, 1}}}})};
        QCOMPARE(plan.moved(1, 1, 2).inBrief(), "2@1 0@1 5@1 2@1");
        QVERIFY_THROWS_EXCEPTION(NoSchedule, plan.moved(1, 1, 1));
    }

    void followsChangesOfTheData() {
        const Plan plan = threeInARow(1);
        QCOMPARE(plan.changed([](InstanceData& data) { data.jobs[0].tasks[0].duration = Decimal(45, 1); })
                     .inBrief(),
                 "0@1 4.5@1 10@1");
        QCOMPARE(
            plan.changed([](InstanceData& data) { data.jobs[0].tasks[0].duration = Decimal(1); }).inBrief(),
            "0@1 1@1 4@1");
        QCOMPARE(plan.changed([](InstanceData& data) {
                         data.jobs.push_back({"New", {{Decimal(2)}}});
                     })
                     .inBrief(),
                 "0@1 4@1 10@1 7@1");
        QCOMPARE(plan.changed([](InstanceData& data) {
                         addDowntime(data, TimeScale(), {0, 5, 6, {0, 1}});
                     })
                     .inBrief(),
                 "0@1 6@1 10@1");
        const Plan renamed = plan.changed([](InstanceData& data) { data.jobs[1].name = "Lid"; });
        QVERIFY(changedTasks(renamed.instance, renamed.schedule, plan.instance, plan.schedule).empty());
    }

    void thePastStaysFixed() {
        const Plan plan = threeInARow(2);
        const Plan later =
            plan.changed([&](InstanceData& data) { setNow(data, plan.instance, plan.schedule, 2); });
        QCOMPARE(later.changed([](InstanceData& data) {
                          addRushJob(data, {"Rush", {{Decimal(1), 2}}});
                      })
                     .inBrief(),
                 "0@1 5@1 10@1 4@1");
        VERIFY_CONTAINS(refusalOf([&] { later.moved(0, 0, 20); }), "the past stays fixed");
        VERIFY_CONTAINS(refusalOf([&] { later.moved(2, 0, 1, 1); }), "nothing can be put before now");
    }

    void snapsToNeighbours() {
        const Plan plan = threeInARow(1);
        const std::vector<Time> starts =
            touchingStarts(plan.instance, plan.schedule, *plan.schedule.find(2, 0));
        QVERIFY(starts == (std::vector<Time>{0, 2, 4, 7, 10}));
        QCOMPARE(snapped(8, starts, 1, 5), 7);
        QCOMPARE(snapped(13, starts, 1, 5), 15);
    }

    void anyDragsLeaveAValidScheduleWithItsCriticalPath() {
        int moves = 0;
        int refusals = 0;
        forRandomShops(100, {}, [&](const Instance& plain, Random& random) {
            const Instance dated(withDatesAndDowntime(plain, random));
            Plan plan{dated, randomSchedule(dated, random)};
            QVERIFY(repair(dated, dated, plan.schedule) == plan.schedule);
            for (int step = 0; step < 8 && dated.taskCount() > 0; ++step) {
                const ScheduledTask task =
                    plan.schedule.tasks()[random.next() % plan.schedule.tasks().size()];
                try {
                    plan = plan.moved(task.job, task.stage,
                                      std::max<Time>(0, task.start + random.between(-15, 15)),
                                      random.between(0, dated.processors(task.stage) -
                                                            dated.task(task.job, task.stage).size));
                    ++moves;
                } catch (const NoSchedule&) {
                    ++refusals;
                }
                QVERIFY(checkSchedule(plan.instance, plan.schedule).empty());
                std::vector<bool> critical;
                std::ranges::transform(plan.schedule.tasks(), std::back_inserter(critical),
                                       [&](const ScheduledTask& each) { return delaysTheEnd(plan, each); });
                QVERIFY(criticalTasks(plan.instance, plan.schedule) == critical);
            }
        });
        QVERIFY(moves > refusals && refusals > 0);
    }

    void tellsWhatHoldsATask() {
        const Plan plan = threeInARow(1).changed([](InstanceData& data) {
            addDowntime(data, TimeScale(), {0, 5, 6, {0, 1}});
        });
        const auto reportOf = [&](JobId job) {
            return reportOn(plan.instance, plan.schedule, *plan.schedule.find(job, 0));
        };
        QCOMPARE(reportOf(0).slack, 1);
        QCOMPARE(reportOf(1).downtime->to, 6);
        QVERIFY(loadOverTime(plan.instance, plan.schedule, 0, 3) == (std::vector{1.0, 2.0 / 3, 0.75}));
        QCOMPARE(figuresByJob(plan.instance, plan.schedule)[2].wait, 10);
    }

    void whatIfTellsGainsCostsAndDoubts() {
        const auto plan = std::make_shared<const Instance>(shop("2 2/2 1/4 1 1 1/4 1 1 1"));
        const WhatIf study =
            studyProcessors(plan, solve(*plan).schedule, {.method = "cdads-plus", .evaluations = 100'000},
                            [](const WhatIf&) {});
        QCOMPARE(study.base.makespan, 6);
        QCOMPARE(study.variants.at(0).makespan, 6);
        QCOMPARE(study.variants.at(1).makespan, 9);
        QCOMPARE(study.variants.at(2).makespan, 5);
        QCOMPARE(study.variants.at(3).obstacle, "it has only one processor");
        QVERIFY(study.isCertain(study.variants[0]) && study.isCertain(study.variants[1]));
        InstanceData dated = plan->data();
        dated.jobs[0].due = Decimal(1);
        const SolveOptions forTardiness{.method = "rule", .objective = Objective::Tardiness};
        QVERIFY(studyProcessors(std::make_shared<const Instance>(dated), solve(*plan).schedule, forTardiness,
                                [](const WhatIf&) {})
                    .objective == Objective::Makespan);
        const WhatIf open{{.makespan = 10, .bound = 8}};
        QVERIFY(!open.isCertain({.makespan = 9, .bound = 9}));
    }
};

CDADS_SUITE(RepairTest, "repair")

} // namespace cdads::testing

#include "repair_test.moc"
