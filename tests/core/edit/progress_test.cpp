#include "core/analysis/delay_effect.h"
#include "core/analysis/job_time.h"
#include "core/analysis/overview.h"
#include "core/analysis/task_report.h"
#include "core/edit/archive.h"
#include "core/edit/breakdown.h"
#include "core/edit/constraint_edits.h"
#include "core/edit/counterparts.h"
#include "core/edit/repair.h"
#include "core/io/base/calendar_text.h"
#include "core/io/json/instance_json.h"
#include "core/model/changeovers.h"
#include "core/model/checker.h"
#include "core/model/recorded_work.h"
#include "core/model/remaining_work.h"
#include "core/solve.h"
#include "core/study/what_if.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shop_floor.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {

/// A plan and its schedule, which follows each edit as it does in the window.
struct Floor {
    std::shared_ptr<const Instance> plan;
    Schedule schedule;

    Floor(InstanceData data, Schedule first)
        : plan(std::make_shared<const Instance>(std::move(data))), schedule(std::move(first)) {}

    void edit(const std::function<void(InstanceData&)>& change) {
        InstanceData data = plan->data();
        change(data);
        releasePinsInTheWay(data, *plan, &schedule, YieldingPins::HeldByNow);
        auto changed = std::make_shared<const Instance>(std::move(data));
        schedule = repair(*changed, *plan, schedule);
        plan = std::move(changed);
    }

    void setNow(Time time, UnreportedWork unreported = UnreportedWork::AsPlanned) {
        edit([&](InstanceData& data) {
            advanceNow(data, *plan, &schedule, plan->scale().toDecimal(time), unreported);
        });
    }

    GivenWay report(JobId job, const WorkRecord& record) {
        GivenWay given;
        edit([&](InstanceData& data) {
            recordWork(data.jobs[job], record);
            given = giveWayToFacts(data, *plan, &schedule);
        });
        return given;
    }

    void breakDown(const Stoppage& stoppage, Recovery recovery) {
        edit([&](InstanceData& data) {
            data.stages[stoppage.stage].downtime.push_back(stoppage.period);
            recoverFrom(data, *plan, &schedule, {&stoppage, 1}, recovery);
        });
    }

    /// "start-end@processor", counted from 1.
    QString place(JobId job, StageId stage) const {
        const ScheduledTask& task = *schedule.find(job, stage);
        return QString("%1-%2@%3").arg(task.start).arg(task.end).arg(task.processors.front().first + 1);
    }

    bool isValid() const {
        return checkSchedule(*plan, schedule).empty() && fitsRecordedWork(*plan, schedule);
    }
};

namespace {

/// Three jobs of 60 on the first of two lasers, and then of 30 in one paint booth.
Floor laserAndPaint(int changeover = 0) {
    InstanceData data{.stages = {{"Laser", 2}, {.name = "Paint", .changeover = Decimal(changeover)}}};
    std::vector<ScheduledTask> tasks;
    for (const char* family : {"Red", "White", "Red"}) {
        const auto job = static_cast<JobId>(data.jobs.size());
        const Time start = Time{60} * job;
        data.jobs.push_back({.tasks = {{Decimal(60)}, {Decimal(30)}}, .family = family});
        tasks.push_back({job, 0, start, start + 60, {{0, 1}}});
        tasks.push_back({job, 1, start + 60, start + 90, {{0, 1}}});
    }
    return {data, Schedule(tasks)};
}

WorkRecord doneOnFirst(StageId stage, int start, int end) {
    return {stage, WorkState::Done, Decimal(start), Decimal(end), {}, {0}};
}

Floor randomFloor(const Instance& plain, Random& random) {
    const InstanceData dated = withDatesAndDowntime(plain, random);
    const Instance plan(random.between(0, 3) > 0 ? withShopRules(dated, random) : dated);
    const Schedule schedule = randomScheduleWithShopRules(plan, random);
    return {withPinsFrom(plan, schedule, 15, random), schedule};
}

/// Returns whether it has left the facts alone.
bool takeRandomStep(Floor& floor, Random& random) {
    const auto time = [&](Time ticks) { return floor.plan->scale().toDecimal(ticks); };
    const Time now = floor.plan->now();
    const int kind = random.between(0, 5);
    if (kind <= 1) {
        floor.setNow(std::max<Time>(0, now + random.between(-8, 15)), kind == 0 || random.between(0, 2) > 0
                                                                          ? UnreportedWork::AsPlanned
                                                                          : UnreportedWork::NotDone);
    } else if (kind <= 4) {
        const auto [job, record] = randomReport(*floor.plan, floor.schedule, random);
        floor.report(job, record);
    } else {
        const StageId stage = random.between(0, floor.plan->stageCount() - 1);
        const Time from = std::max<Time>(0, now + random.between(-3, 1));
        floor.breakDown({stage,
                         {random.between(0, floor.plan->processors(stage) - 1), time(from),
                          time(from + random.between(1, 9))}},
                        static_cast<Recovery>(random.between(0, 2)));
    }
    return kind <= 1;
}

void verifyJobFigures(const Instance& plan, const Schedule& schedule) {
    const std::vector<JobFigures> figures = figuresByJob(plan, schedule);
    for (JobId job = 0; job < plan.jobCount(); ++job) {
        Time sum = 0;
        for (const TimeShare& share : timeSharesOf(plan, schedule, job)) {
            QVERIFY(share.time > 0);
            sum += share.time;
        }
        QCOMPARE(sum, jobEnds(plan, schedule)[job]);
        QCOMPARE(figures[job].end, sum);
        const Time alone = endAlone(plan, schedule, job);
        QVERIFY(isFinished(plan, job) ? alone == sum : alone <= sum);
    }
}

void verifyTaskReports(const Instance& plan, const Schedule& schedule) {
    const std::vector<bool> critical = criticalTasks(plan, schedule);
    for (std::size_t index = 0; index < critical.size(); ++index) {
        const ScheduledTask& task = schedule.tasks()[index];
        const TaskReport report = reportOn(plan, schedule, task);
        QVERIFY(report.slack >= 0 && report.ready <= task.start);
        QCOMPARE(report.critical(), critical[index]);
        if (progressOf(plan, {task.job, task.stage}) == TaskProgress::Done) {
            QVERIFY(!critical[index]);
            continue;
        }
        QVERIFY(critical[index] || task.end < schedule.makespan());
        for (const LateJob& late : dueDateSlackOf(plan, schedule, task).beyond.hurt) {
            QVERIFY(!isFinished(plan, late.job));
        }
    }
}

} // namespace

class ProgressTest : public QObject {
    Q_OBJECT

private slots:
    void setNowTakesThePastAsPlannedAndReleasesItAgain() {
        Floor floor = laserAndPaint();
        const InstanceData original = floor.plan->data();
        const Schedule planned = floor.schedule;
        floor.setNow(100);
        QVERIFY(floor.schedule == planned && floor.plan->pins().empty());
        QVERIFY(isFinished(*floor.plan, 0) && progressOf(*floor.plan, {1, 0}) == TaskProgress::Running);
        QVERIFY(progressOf(*floor.plan, {1, 1}) == TaskProgress::NotStarted);
        floor.setNow(70);
        QVERIFY(progressOf(*floor.plan, {0, 1}) == TaskProgress::Running);
        floor.setNow(0);
        QVERIFY(floor.plan->data() == original && floor.schedule == planned);
    }

    void setNowCanTakeUnreportedWorkAsNotDone() {
        Floor floor = laserAndPaint();
        floor.setNow(100, UnreportedWork::NotDone);
        QVERIFY(floor.isValid() && !floor.plan->hasProgress());
        QCOMPARE(floor.schedule.tasks().front().start, 100);
    }

    void aChangeoverUnderWayGoesOnUntilAFactIsInItsWay() {
        Floor floor = laserAndPaint(30);
        const Schedule planned = floor.schedule;
        floor.setNow(100);
        QVERIFY(floor.schedule == planned && floor.isValid());
        QVERIFY(floor.plan->data().jobs[1].pins.at(0).heldByNow);
        QVERIFY(floor.report(0, doneOnFirst(1, 60, 100)).unpinned.empty());
        QCOMPARE(floor.place(1, 1), "130-160@1");
    }

    void aTaskThatEndedLateShiftsTheAssumedPastAndThePlan() {
        Floor floor = laserAndPaint();
        floor.setNow(130);
        floor.report(0, doneOnFirst(0, 0, 75));
        QVERIFY(floor.isValid());
        QCOMPARE(floor.place(0, 0), "0-75@1");
        QCOMPARE(floor.place(0, 1), "75-105@1");
        QCOMPARE(floor.place(1, 0), "75-135@1");
        QVERIFY(progressOf(*floor.plan, {1, 0}) == TaskProgress::Running);
        QVERIFY(progressOf(*floor.plan, {1, 1}) == TaskProgress::NotStarted);
        QCOMPARE(floor.place(1, 1), "135-165@1");
    }

    void reportsMayContradictEachOtherAndAnyRule() {
        Floor floor = laserAndPaint(30);
        floor.edit([](InstanceData& data) {
            data.stages[0].downtime = {{std::nullopt, Decimal(200), Decimal(300)}};
        });
        floor.report(0, doneOnFirst(0, 190, 250));
        floor.report(1, doneOnFirst(0, 195, 196));
        floor.report(1, doneOnFirst(1, 100, 101));
        QVERIFY(floor.isValid());
        QCOMPARE(floor.plan->now(), 250);
        QCOMPARE(floor.place(0, 0) + ' ' + floor.place(1, 0) + ' ' + floor.place(1, 1),
                 "190-250@1 195-196@1 100-101@1");
    }

    void aReportImpliesTheEarlierTasksOfItsJobAndFreesPinsInItsWay() {
        Floor floor = laserAndPaint();
        floor.edit(
            [&](InstanceData& data) { pinTask(data, floor.plan->scale(), *floor.schedule.find(0, 1)); });
        const GivenWay given = floor.report(2, {1, WorkState::Started, Decimal(50), {}, {}, {0}});
        QVERIFY(floor.isValid() && given.hasNowMoved);
        QVERIFY(given.unpinned == (std::vector<TaskRef>{{0, 1}}));
        QVERIFY(progressOf(*floor.plan, {2, 0}) == TaskProgress::Done);
        QCOMPARE(floor.place(0, 1), "80-110@1");
    }

    void aBreakdownOffersThreeWaysOn_data() {
        QTest::addColumn<int>("recovery");
        QTest::addColumn<QString>("place");
        QTest::newRow("resume") << int(Recovery::Resume) << "0-160@1";
        QTest::newRow("move the rest") << int(Recovery::MoveRest) << "40-60@2";
        QTest::newRow("start again") << int(Recovery::StartAgain) << "40-100@2";
    }

    void aBreakdownOffersThreeWaysOn() {
        QFETCH(const int, recovery);
        QFETCH(const QString, place);
        Floor floor = laserAndPaint();
        floor.setNow(40);
        const Stoppage stoppage{0, {0, Decimal(40), Decimal(140)}};
        QVERIFY(tasksCaughtBy(*floor.plan, stoppage) == (std::vector<TaskRef>{{0, 0}}));
        QVERIFY(tasksCaughtBy(*floor.plan, {0, {1, Decimal(40), Decimal(140)}}).empty());
        floor.breakDown(stoppage, static_cast<Recovery>(recovery));
        QVERIFY(floor.isValid());
        QCOMPARE(floor.place(0, 0), place);
        floor.setNow(0);
        QCOMPARE(floor.plan->data().jobs[0].progress.at(0).start, Decimal(0));
    }

    void theRestOfATaskTakesTheSameShareOnASlowerProcessor() {
        Floor floor = laserAndPaint();
        floor.edit([](InstanceData& data) { data.jobs[0].tasks[0].durationOn = {Decimal(60), Decimal(90)}; });
        floor.setNow(40);
        floor.breakDown({0, {0, Decimal(40), Decimal(140)}}, Recovery::MoveRest);
        QCOMPARE(floor.place(0, 0), "40-70@2");
    }

    void newRulesLeaveThePastAlone() {
        Floor floor = laserAndPaint();
        floor.setNow(150);
        floor.edit([](InstanceData& data) {
            data.stages[1].changeover = Decimal(45);
            data.jobs[0].tasks[0].duration = Decimal(500);
        });
        QVERIFY(floor.isValid());
        QCOMPARE(floor.place(0, 0) + ' ' + floor.place(1, 1) + ' ' + floor.place(2, 1),
                 "0-60@1 120-150@1 195-225@1");
    }

    void freedTimeMovesTasksUpOnlyForAGain() {
        Floor floor = laserAndPaint();
        floor.edit([](InstanceData& data) { data.jobs[2].release = Decimal(120); });
        floor.setNow(10);
        floor.edit([](InstanceData& data) { data.jobs[1].tasks[0].duration = Decimal(40); });
        QCOMPARE(floor.place(1, 1), "120-150@1");
        floor.edit([](InstanceData& data) { data.jobs[2].tasks[0].duration = Decimal(40); });
        QCOMPARE(floor.place(2, 1), "160-190@1");
    }

    void aPastOfPinsBecomesRecords() {
        Floor floor = laserAndPaint();
        floor.edit([&](InstanceData& data) { cdads::setNow(data, *floor.plan, floor.schedule, 130); });
        floor.report(0, doneOnFirst(0, 0, 75));
        QVERIFY(floor.isValid() && floor.plan->pins().empty());
        QCOMPARE(floor.place(1, 0), "75-135@1");
    }

    void theCheckerHoldsAScheduleToTheRecords() {
        Floor floor = laserAndPaint(30);
        floor.setNow(90);
        const auto brokenBy = [&](TaskRef task, Time shift) {
            std::vector<ScheduledTask> tasks(floor.schedule.tasks().begin(), floor.schedule.tasks().end());
            ScheduledTask& moved =
                tasks[floor.schedule.find(task.job, task.stage) - floor.schedule.tasks().data()];
            moved.start += shift;
            moved.end += shift;
            return checkSchedule(*floor.plan, Schedule(tasks)).at(0).rule;
        };
        QVERIFY(brokenBy({0, 0}, 1) == BrokenRule::OffItsRecord);
        QVERIFY(brokenBy({2, 0}, -1) == BrokenRule::InDowntime);
        QVERIFY(brokenBy({2, 1}, -1) == BrokenRule::StartsTooEarly);
    }

    void archivingKeepsDatesAndWhatTheBoothIsSetUpFor() {
        Floor floor = laserAndPaint(30);
        floor.edit([](InstanceData& data) {
            setCalendar(data,
                        CalendarData{readStart("2026-12-28 08:00", {}), readWeekShifts("Mon-Fri 8:00-8:30")},
                        "min");
            data.jobs[0].due = Decimal(80);
            data.jobs[1].release = data.jobs[2].release = Decimal(200);
        });
        floor.setNow(150);
        const RolledPlan rolled = archiveFinishedJobs(*floor.plan, floor.schedule);
        QVERIFY(checkSchedule(*rolled.plan, rolled.schedule).empty());
        QCOMPARE(rolled.plan->jobName(0), "J2");
        QCOMPARE(momentText(rolled.plan->data().calendar->start), "2026-12-31 00:00");
        QCOMPARE(rolled.plan->timeText(rolled.plan->now()), floor.plan->timeText(150));
        for (const ScheduledTask& task : rolled.schedule.tasks()) {
            QCOMPARE(rolled.plan->timeText(task.start),
                     floor.plan->timeText(floor.schedule.find(task.job + 1, task.stage)->start));
        }
        const ArchivedJob& archived = rolled.plan->data().archive.at(0);
        QVERIFY(archived.name == "J1" && archived.tardiness == Decimal(10));
        QCOMPARE(momentText(archived.finished->moment), "2026-12-30 08:30");
        // From the archived red to white, and back to red.
        QCOMPARE(changeoverTime(*rolled.plan, rolled.schedule), 60);
    }

    void downtimeRepeatsOnItsWeekday() {
        InstanceData data = laserAndPaint().plan->data();
        data.stages[0].downtime = {
            {.from = Decimal(10), .to = Decimal(20), .repeat = Repetition{Decimal(100), 3}}};
        QCOMPARE(Instance(data).downtime().back().from, 210);
        data.timeUnit = "min";
        data.calendar = {readStart("2026-12-21 08:00", {}), readWeekShifts("Mon-Fri 8:00-16:00")};
        data.calendar->holidays = readHolidays("2026-12-25; 2026-12-28", {}, 0);
        data.stages[0].downtime[0].repeat->every = Decimal(7);
        const Instance plan(data);
        QCOMPARE(plan.downtime().size(), 2);
        QCOMPARE(plan.timeText(plan.downtime().back().from), "2027-01-04 08:10");
        removeDowntime(data, plan.scale(), plan.downtime().back());
        QVERIFY(data.stages[0].downtime.empty());
    }

    void noReportIsRefusedAndEveryScheduleFitsTheRecords() {
        forRandomShops(fewerIfDebugging(400), {6, 3, 3, 9}, [](const Instance& plain, Random& random) {
            Floor floor = randomFloor(plain, random);
            for (int step = 0; step < 8 && floor.plan->taskCount() > 0; ++step) {
                const auto facts = factsOf(*floor.plan);
                const bool keepsFacts = takeRandomStep(floor, random);
                QVERIFY2(floor.isValid(), writeInstanceJson(floor.plan->data()).c_str());
                QVERIFY(!keepsFacts || factsOf(*floor.plan) == facts);
            }
            Notes notes;
            const Instance reopened(readInstanceJson(writeInstanceJson(floor.plan->data()), notes));
            QVERIFY(reopened.posesSameProblemAs(*floor.plan) && factsOf(reopened) == factsOf(*floor.plan));
            const RolledPlan rolled = archiveFinishedJobs(*floor.plan, floor.schedule);
            QVERIFY(checkSchedule(*rolled.plan, rolled.schedule).empty());
            QCOMPARE(changeoverTime(*rolled.plan, rolled.schedule),
                     changeoverTime(*floor.plan, floor.schedule));
        });
    }

    void theAnalysisHoldsWhateverIsReported() {
        forRandomShops(fewerIfDebugging(300), {5, 3, 3, 9}, [](const Instance& plain, Random& random) {
            Floor floor = randomFloor(plain, random);
            for (int step = 0; step < 5 && floor.plan->taskCount() > 0; ++step) {
                takeRandomStep(floor, random);
                verifyJobFigures(*floor.plan, floor.schedule);
                verifyTaskReports(*floor.plan, floor.schedule);
            }
        });
    }

    void anOverrunAndABreakdownShowInTheJobsTimeAndNotInTheLoadAhead() {
        Floor floor = laserAndPaint();
        floor.report(0, doneOnFirst(0, 0, 80));
        floor.setNow(100);
        floor.breakDown({0, {0, Decimal(100), Decimal(140)}}, Recovery::Resume);
        const auto timeOf = [&](JobId job, TimeUse use) {
            const std::vector<TimeShare> shares = timeSharesOf(*floor.plan, floor.schedule, job);
            const auto found = std::ranges::find(shares, use, &TimeShare::use);
            return found != shares.end() ? found->time : 0;
        };
        QCOMPARE(timeOf(0, TimeUse::Overrun), 20);
        QCOMPARE(timeOf(1, TimeUse::Overrun), 0);
        QCOMPARE(timeOf(1, TimeUse::Work), 90);
        QCOMPARE(useOf(*floor.plan, floor.schedule, 0).available, 2 * (floor.schedule.makespan() - 100) - 40);
        QCOMPARE(useOf(*floor.plan, floor.schedule, 1).work, 70);
    }

    void aMachineThatWhatIfTakesAwayFinishesItsTask() {
        Floor floor = laserAndPaint();
        floor.report(0, {0, WorkState::Started, Decimal(0), {}, {}, {1}});
        const WhatIf study = studyProcessorsForObjective(
            floor.plan, std::make_shared<const Schedule>(floor.schedule),
            {.method = "cdads-plus", .evaluations = 300, .threads = 1}, [](const WhatIf&) {});
        QCOMPARE(study.variants.at(0).obstacle + study.variants.at(1).obstacle, "");
        // The other two jobs follow each other on the first laser, and are painted by 120 and 150.
        QCOMPARE(study.variants.at(1).makespan, 150);
    }

    void movingNowOnMovesNoTask() {
        forRandomShops(fewerIfDebugging(300), {6, 3, 3, 9}, [](const Instance& plain, Random& random) {
            Floor floor = randomFloor(plain, random);
            const Schedule planned = floor.schedule;
            for (int step = 0; step < 4; ++step) {
                floor.setNow(floor.plan->now() + random.between(1, 12));
                QVERIFY2(floor.schedule == planned, writeInstanceJson(floor.plan->data()).c_str());
            }
        });
    }

    void theCheckerAgreesWithItsTwinOnDisturbedSchedules() {
        int broken = 0;
        forRandomShops(fewerIfDebugging(300), {5, 3, 3, 9}, [&broken](const Instance& plain, Random& random) {
            Floor floor = randomFloor(plain, random);
            for (int step = 0; step < 6 && floor.plan->taskCount() > 0; ++step) {
                takeRandomStep(floor, random);
                std::vector<ScheduledTask> tasks(floor.schedule.tasks().begin(),
                                                 floor.schedule.tasks().end());
                ScheduledTask& task = tasks[random.next() % tasks.size()];
                const Time shift = std::max<Time>(-task.start, random.between(-3, 2));
                task.start += shift;
                task.end += shift;
                const Schedule disturbed(tasks);
                const bool isValid = fitsRecordedWork(*floor.plan, disturbed);
                QVERIFY2(checkSchedule(*floor.plan, disturbed).empty() == isValid,
                         writeInstanceJson(floor.plan->data()).c_str());
                broken += isValid ? 0 : 1;
            }
        });
        QVERIFY(broken > 20);
    }

    void solvingPlansTheRestAndClaimsOnlyWhatHolds() {
        forRandomShops(fewerIfDebugging(150), {3, 2, 2, 9}, [](const Instance& plain, Random& random) {
            Floor floor = randomFloor(plain, random);
            for (int step = 0; step < 2 && floor.plan->taskCount() > 0; ++step) {
                takeRandomStep(floor, random);
            }
            const Objective objective =
                random.between(0, 1) == 0 ? Objective::Makespan : Objective::Tardiness;
            const Result before =
                assess(*floor.plan, std::make_shared<const Schedule>(floor.schedule), objective, "edit");
            const Result result = solve(
                *floor.plan,
                {.method = "cdads-plus",
                 .evaluations = 300,
                 .threads = 1,
                 .resume = Resumption{floor.plan, before.schedule, before.bound, before.tardiness.bound},
                 .objective = objective});
            QVERIFY(fitsRecordedWork(*floor.plan, *result.schedule));
            const Score score = scoreOf(*floor.plan, *result.schedule, objective);
            QCOMPARE(result.tardiness.value, score.tardiness);
            QVERIFY(!(scoreOf(*floor.plan, floor.schedule, objective) < score));
            const RemainingWork remaining(*floor.plan);
            Score best = bruteForceWithShopRules(remaining.instance(), objective);
            best.tardiness += objective == Objective::Tardiness ? remaining.settledTardiness() : 0;
            best.makespan = std::max(best.makespan,
                                     remaining.lastRecorded() != nullptr ? remaining.lastRecorded()->end : 0);
            QVERIFY(result.bound.value <= best.makespan && result.tardiness.bound <= best.tardiness);
            QVERIFY(!result.optimal() || score == best);
        });
    }

    void amongEqualSchedulesSolvePrefersTheOneOnShow() {
        std::size_t movedFreely = 0;
        std::size_t movedSteadily = 0;
        forRandomShops(fewerIfDebugging(60), {8, 3, 3, 9}, [&](const Instance& plain, Random& random) {
            const Floor floor = randomFloor(plain, random);
            const Instance& plan = *floor.plan;
            const auto shown = std::make_shared<const Schedule>(floor.schedule);
            SolveOptions options{.method = "cdads-plus",
                                 .evaluations = 100,
                                 .threads = 1,
                                 .resume = Resumption{floor.plan, shown, {}},
                                 .objective = Objective::Tardiness};
            const Result free = solve(plan, options);
            options.staysCloseTo = shown;
            const Result steady = solve(plan, options);
            QVERIFY(obeysShopRules(plan, *steady.schedule));
            QVERIFY(scoreOf(plan, *steady.schedule, options.objective) ==
                    scoreOf(plan, *free.schedule, options.objective));
            movedFreely += changedTasks(plan, *free.schedule, plan, *shown).size();
            movedSteadily += changedTasks(plan, *steady.schedule, plan, *shown).size();
            options.staysCloseTo = free.schedule;
            QVERIFY(*solve(plan, options).schedule == *free.schedule);
        });
        QVERIFY(movedSteadily < movedFreely);
    }
};

CDADS_SUITE(ProgressTest, "progress")

} // namespace cdads::testing

#include "progress_test.moc"
