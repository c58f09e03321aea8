#include "core/analysis/critical_chain.h"
#include "core/analysis/stage_account.h"
#include "core/analysis/task_report.h"
#include "core/bounds/work_bound.h"
#include "core/constraints/plan_bounds.h"
#include "core/constraints/ruled_bound.h"
#include "core/edit/progress_edits.h"
#include "core/edit/repair.h"
#include "core/model/recorded_work.h"
#include "core/solve.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/naive_rules.h"
#include "tests/support/shop_floor.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

#include <set>

namespace cdads::testing {
namespace {

using PlanProperty = std::function<void(const Instance&, const Schedule&)>;

void withRecordedWork(const Instance& before, const Schedule& schedule, Random& random,
                      const PlanProperty& property) {
    InstanceData data = before.data();
    advanceNow(data, before, &schedule,
               before.scale().toDecimal(schedule.makespan() * random.between(1, 11) / 10));
    if (random.between(0, 1) == 0) {
        const auto [job, record] = randomReport(before, schedule, random);
        recordWork(data.jobs[job], record);
        giveWayToFacts(data, before, &schedule);
    }
    releasePinsInTheWay(data, before, &schedule, YieldingPins::All);
    const Instance plan(std::move(data));
    property(plan, repair(plan, before, schedule));
}

/// Plain shops, and those with dates, downtime, pins, shop rules and recorded work; in loose schedules and in
/// tight ones.
void forPlansOfEveryKind(int count, const PlanProperty& property) {
    forRandomShops(
        count, {.jobs = 7, .stages = 3, .processors = 5}, [&](const Instance& plain, Random& random) {
            InstanceData data =
                random.between(0, 2) == 0 ? plain.data() : withDatesAndDowntime(plain, random);
            const Instance unpinned(random.between(0, 1) == 0 ? data : withShopRules(data, random));
            if (unpinned.taskCount() == 0) {
                return;
            }
            const Schedule schedule = random.between(0, 1) == 0
                                          ? randomScheduleWithShopRules(unpinned, random)
                                          : *solve(unpinned, {.method = "rule"}).schedule;
            const Instance plan(withPinsFrom(unpinned, schedule, random.between(-25, 25), random));
            property(plan, schedule);
            withRecordedWork(plan, schedule, random, property);
        });
}

bool holdsProcessor(const ScheduledTask& task, int processor) {
    return std::ranges::count(processorsIn(task.processors), processor) > 0;
}

/// Whether `task` could start no sooner because of `before`, straight from the rules.
bool isHeldUpBy(const Instance& plan, const Schedule& schedule, const ScheduledTask& task,
                const ScheduledTask& before) {
    const NaiveRules rules(plan);
    const TaskRef ref{task.job, task.stage};
    if (plan.recorded(task.job, task.stage) != nullptr || rules.pin(ref) != nullptr ||
        progressOf(plan, {before.job, before.stage}) == TaskProgress::Done) {
        return false;
    }
    const auto opening = [&](Time time) { return rules.endOf(task.stage, time, 1) - 1; };
    const auto isBetween = [&](const ScheduledTask& other) {
        return other.job == task.job && other.stage > before.stage && other.stage < task.stage;
    };
    if (before.job == task.job && before.stage < task.stage) {
        return std::ranges::none_of(schedule.tasks(), isBetween) &&
               opening(rules.readyAfter({before.job, before.stage}, before.end)) == task.start;
    }
    const auto followsOn = [&](int processor) {
        return holdsProcessor(before, processor) &&
               std::ranges::none_of(schedule.tasksAt(task.stage), [&](const ScheduledTask& other) {
                   return holdsProcessor(other, processor) && other.end > before.end &&
                          other.end <= task.start;
               });
    };
    return before.stage == task.stage && before.end <= task.start &&
           std::ranges::any_of(processorsIn(task.processors), followsOn) &&
           opening(rules.endOf(task.stage, before.end, rules.changeover(before.job, ref))) == task.start;
}

/// Goes back from the last tasks along every link.
Time earliestBeginOfAChain(const Instance& plan, const Schedule& schedule) {
    std::vector<const ScheduledTask*> reached;
    for (const ScheduledTask& task : schedule.tasks()) {
        if (task.end == schedule.makespan() &&
            progressOf(plan, {task.job, task.stage}) != TaskProgress::Done) {
            reached.push_back(&task);
        }
    }
    Time earliest = never;
    for (std::size_t index = 0; index < reached.size(); ++index) {
        earliest = std::min(earliest, reached[index]->start);
        for (const ScheduledTask& before : schedule.tasks()) {
            if (std::ranges::count(reached, &before) == 0 &&
                isHeldUpBy(plan, schedule, *reached[index], before)) {
                reached.push_back(&before);
            }
        }
    }
    return earliest;
}

void verifyChain(const Instance& plan, const Schedule& schedule, const CriticalChain& chain) {
    QCOMPARE(chain.tasks.empty() ? never : chain.tasks.front()->start, earliestBeginOfAChain(plan, schedule));
    if (chain.tasks.empty()) {
        return;
    }
    const std::vector<bool> critical = criticalTasks(plan, schedule);
    int withSlack = 0;
    for (std::size_t place = 0; place < chain.tasks.size(); ++place) {
        QVERIFY(place == 0 || isHeldUpBy(plan, schedule, *chain.tasks[place], *chain.tasks[place - 1]));
        withSlack += critical[chain.tasks[place] - schedule.tasks().data()] ? 0 : 1;
    }
    QCOMPARE(chain.withSlack, withSlack);
    QVERIFY(withSlack == 0 || dependsOnTheClock(plan));
    Time reached = chain.tasks.front()->start;
    int tasks = 0;
    for (const ChainLeg& leg : chain.legs) {
        QVERIFY(leg.from >= reached && leg.changeovers >= 0 && leg.pauses >= 0);
        QVERIFY(plan.hasShopRules() || plan.hasProgress() ||
                (leg.from == reached && leg.work == leg.to - leg.from));
        reached = leg.to;
        tasks += leg.tasks;
    }
    QCOMPARE(reached, schedule.makespan());
    QCOMPARE(tasks, std::ssize(chain.tasks));
}

/// Also those that are not the largest, since a stored bound may be any of them.
std::vector<LowerBound> boundsOfEveryKind(const Instance& plan, const Schedule& schedule) {
    std::vector<LowerBound> bounds{paperBoundOfPlan(plan),
                                   strongestBoundOfPlan(plan),
                                   {.value = schedule.makespan(), .term = BoundTerm::Proof}};
    if (plan.hasProgress()) {
        return bounds;
    }
    bounds.push_back(ruledStageBound(FixedWork(plan), BoundEffort::Full));
    for (StageId stage = 0; stage < plan.stageCount(); ++stage) {
        const StageBound paper = stageBound(plan, stage, HeadsAndTails::OfVisitingJobs);
        const WorkBound work = workBound(plan, stage);
        bounds.push_back({.value = paper.value(), .term = paper.term(), .stage = paper});
        bounds.push_back({.value = work.value(), .term = BoundTerm::WeightedWork, .work = work});
    }
    return bounds;
}

void verifySums(const Schedule& schedule, const LowerBound& bound, const GapAccount& account) {
    GapPart sum;
    for (const GapPart& part : account.parts) {
        QVERIFY(part.inBound >= 0 && part.inSchedule >= 0);
        sum.inBound += part.inBound;
        sum.inSchedule += part.inSchedule;
    }
    QCOMPARE(sum.inBound, bound.value);
    QCOMPARE(sum.inSchedule, schedule.makespan());
    QVERIFY(account.part(GapUse::Head).excess() >= 0);
    Time reached = 0;
    for (const Loss& loss : account.losses) {
        QVERIFY(reached <= loss.from && loss.from < loss.to && loss.to <= schedule.makespan());
        reached = loss.to;
    }
}

/// Processor by processor and tick by tick, for a bound that takes sizes as they are.
void verifyIdleTime(const Instance& plan, const Schedule& schedule, const GapAccount& account) {
    const StageId stage = *account.stage;
    const NaiveRules rules(plan);
    const auto isIdle = [&](int processor, Time time) {
        const auto covers = [&](const ScheduledTask& task) {
            return task.stage == stage && holdsProcessor(task, processor) && task.start <= time &&
                   time < task.end;
        };
        return rules.isOpen(stage, time) && !rules.isDown(stage, processor, time, time + 1) &&
               std::ranges::none_of(schedule.tasks(), covers) &&
               std::ranges::none_of(plan.interruptedWork(), covers);
    };
    Time idle = 0;
    for (Time time = account.part(GapUse::Head).inSchedule;
         time < schedule.makespan() - account.part(GapUse::Tail).inSchedule; ++time) {
        int count = 0;
        for (int processor = 0; processor < plan.processors(stage); ++processor) {
            count += isIdle(processor, time) ? 1 : 0;
        }
        const auto loss = std::ranges::upper_bound(account.losses, time, {}, &Loss::to);
        const double share = loss != account.losses.end() && loss->from <= time ? loss->share : 0;
        QVERIFY(!rules.isOpen(stage, time) || std::lround(share * plan.processors(stage)) == count);
        idle += count;
    }
    if (account.part(GapUse::IdleOrBlocked).inSchedule == 0) {
        QCOMPARE(account.part(GapUse::Idle).inSchedule, idle / plan.processors(stage));
    }
}

QString partsAsText(const GapAccount& account) {
    QStringList parts;
    for (const GapPart& part : account.parts) {
        parts << QString("%1/%2").arg(part.inSchedule).arg(part.inBound);
    }
    return parts.join(' ');
}

} // namespace

class ExplanationTest : public QObject {
    Q_OBJECT

private slots:
    void theChainIsTightAndBeginsAsEarlyAsAny() {
        std::set<ChainOrigin> origins;
        forPlansOfEveryKind(fewerIfDebugging(1'000), [&](const Instance& plan, const Schedule& schedule) {
            const CriticalChain chain = criticalChain(plan, schedule);
            verifyChain(plan, schedule, chain);
            origins.insert(chain.origin);
        });
        QVERIFY(std::ssize(origins) >= (fewerIfDebugging(10) == 10 ? 8 : 4));
    }

    void theChainOfASolvedShopRunsFromZeroToTheMakespan() {
        forRandomShops(100, {.jobs = 20}, [](const Instance& plain, Random&) {
            const Result result = solve(plain, {.method = "rule"});
            Time spent = 0;
            for (const ChainLeg& leg : criticalChain(plain, *result.schedule).legs) {
                spent += leg.work;
            }
            QCOMPARE(spent, result.makespan());
        });
    }

    void thePartsAddUpToTheBoundAndToTheMakespan() {
        std::set<BoundTerm> terms;
        forPlansOfEveryKind(fewerIfDebugging(1'000), [&](const Instance& plan, const Schedule& schedule) {
            for (const LowerBound& bound : boundsOfEveryKind(plan, schedule)) {
                const std::optional<GapAccount> account = accountForGap(plan, schedule, bound);
                QVERIFY(account || bound.value == 0 || plan.hasProgress());
                if (!account) {
                    continue;
                }
                terms.insert(bound.term);
                verifySums(schedule, bound, *account);
                if (account->stage && account->weights.isPlain() &&
                    asWorkBound(account->basis).processors.empty() &&
                    !asWorkBound(account->basis).isOneAtATime &&
                    account->basis.term != BoundTerm::WideTasks &&
                    !plan.rules(*account->stage).hasChangeovers()) {
                    verifyIdleTime(plan, schedule, *account);
                }
                // The schedule holds all the work that the bound counts.
                QVERIFY(account->part(GapUse::Work).excess() >= 0 || plan.hasProgress() ||
                        plan.rules(*account->stage).hasUnequalProcessors());
            }
        });
        // All but ExactEnds, which only a search finds.
        QVERIFY(std::ssize(terms) >= (fewerIfDebugging(10) == 10 ? 10 : 6));
    }

    void theBoundOfExactEndsHasAnAccountToo() {
        SKIP_UNLESS_OPTIMISED();
        int found = 0;
        for (int seed = 1; seed <= 6; ++seed) {
            const Instance flowShop = taillardShop(30, 4, seed);
            const Result result =
                solve(flowShop, {.method = "cdads-plus", .evaluations = 30'000, .threads = 1});
            found += result.bound.term == BoundTerm::ExactEnds ? 1 : 0;
            verifySums(*result.schedule, result.bound,
                       accountForGap(flowShop, *result.schedule, result.bound).value());
        }
        QVERIFY(found > 0);
    }

    void aMachineThatNoTaskCouldUseIsNoLoss() {
        // Two tasks on two of three machines, and a narrow one that could run beside either.
        const Instance plan(InstanceData{.stages = {{"Weld", 3}},
                                         .jobs = {{.tasks = {{Decimal(4), 2}}},
                                                  {.tasks = {{Decimal(5), 2}}},
                                                  {.tasks = {{Decimal(3), 1}}}}});
        const Schedule schedule({{0, 0, 0, 4, {{0, 2}}}, {2, 0, 4, 7, {{0, 1}}}, {1, 0, 7, 12, {{0, 2}}}});
        const GapAccount account = accountForGap(plan, schedule, paperBound(plan)).value();
        // Work, idle and poor fit.
        QCOMPARE(partsAsText(account), "9/9 2/0 1/0");
        QCOMPARE(account.losses.size(), 1U);
        QVERIFY(account.losses[0].from == 4 && account.losses[0].to == 7 &&
                account.losses[0].awaited->job == 1);
    }

    void aJobLosesItsTimeByWaiting() {
        const Instance plan(InstanceData{
            .stages = {{"Cut", 2}, {"Weld", 2}},
            .jobs = {{.tasks = {{Decimal(4)}, {Decimal(5)}}}, {.tasks = {{Decimal(1)}, {Decimal(1)}}}}});
        const Schedule schedule({{1, 0, 0, 1, {{0, 1}}},
                                 {0, 0, 1, 5, {{0, 1}}},
                                 {0, 1, 7, 12, {{0, 1}}},
                                 {1, 1, 14, 15, {{0, 1}}}});
        const GapAccount account = accountForGap(plan, schedule, paperBound(plan)).value();
        // Head, work, waits and tail.
        QCOMPARE(partsAsText(account), "1/0 9/9 2/0 3/0");
        QCOMPARE(account.losses.size(), 3U);
        QVERIFY(!accountForGap(plan, schedule, {}));
    }
};

CDADS_SUITE(ExplanationTest, "explanation")

} // namespace cdads::testing

#include "explanation_test.moc"
