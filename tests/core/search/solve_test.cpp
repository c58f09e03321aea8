#include "core/model/checker.h"
#include "core/model/recipe.h"
#include "core/search/dads.h"
#include "core/solve.h"
#include "tests/support/checks.h"
#include "tests/support/naive.h"
#include "tests/support/recorder.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

Instance hardShop(int jobs = 20) {
    return Instance(
        generateInstance({.jobs = jobs, .stages = 5, .type = RecipeType::EqualStages, .seed = 2}));
}

/// One run of CDADS with no pruning, no screen and the naive scheme.
Time naiveClimb(const Instance& instance, PriorityRule rule, int leafBudget) {
    PriorityList reference = priorityList(instance, rule);
    Time best = makespanOf(instance, naiveParallel(instance, reference));
    Dads tree(instance.jobCount(), {});
    PriorityList leaf;
    for (int left = leafBudget; left > 0 && !tree.exhausted(); --left) {
        applyRun(tree.next(), reference, leaf);
        if (const Time makespan = makespanOf(instance, naiveParallel(instance, leaf)); makespan < best) {
            best = makespan;
            reference = leaf;
            tree = Dads(instance.jobCount(), {});
            left = leafBudget + 1;
        }
    }
    return best;
}

} // namespace

class SolveTest : public QObject {
    Q_OBJECT

private slots:
    void aZeroDurationWaitsForNobody() {
        const Instance instance = shop("3 3 / 1 1 1 / 0 1 10 1 0 1 / 2 1 0 1 3 1 / 3 1 0 1 2 1");
        for (const SchemeKind scheme : {SchemeKind::Parallel, SchemeKind::Serial}) {
            const Result result = solve(instance, {.search = {.scheme = scheme}});
            QCOMPARE(result.makespan(), 10);
            QCOMPARE(result.schedule->tasks().size(), 5U);
        }
    }

    void timesPass32Bits() {
        const Result result = solve(shop("3 1/1/1000000000 1/1000000000 1/1000000000 1"));
        QCOMPARE(result.makespan(), 3'000'000'000);
        QVERIFY(result.optimal());
    }

    void oneJobIsProvenOptimalAtOnce() {
        const Result result = solve(shop("1 3/2 1 4/0.1 2 0.2 1 7 3"));
        QCOMPARE(result.makespan(), 73);
        QVERIFY(result.optimal());
        QCOMPARE(result.stoppedBy, StopReason::Bound);
        QCOMPARE(result.evaluations, 1);
    }

    void aPlanWithoutTasksTakesNoTime() { QCOMPARE(solve(shop("2 1/1/0 1/0 1")).makespan(), 0); }

    void anExhaustedSearchProvesNothing() {
        const Result result = solve(shop("3 1/2/2 1/3 1/4 1"));
        QVERIFY(result.optimal());
        const Result unproven = solve(shop("3 1/2/3 1/4 1/5 1"));
        QCOMPARE(unproven.makespan(), 7);
        QCOMPARE(unproven.stoppedBy, StopReason::Exhausted);
        QVERIFY(!unproven.optimal());
    }

    void climbsLikeItsNaiveTwin() {
        forRandomShops(40, {.jobs = 9, .stages = 3}, [](const Instance& instance, Random& random) {
            const int nodes = random.between(1, 30);
            Time best = never;
            int leafBudget = nodes;
            for (const PriorityRule rule : rulesInRestartOrder) {
                best = std::min({best, naiveClimb(instance, rule, leafBudget),
                                 naiveClimb(instance.mirror(), rule, leafBudget)});
                leafBudget *= 2;
            }
            QCOMPARE(solve(instance, {.search = {.nodes = nodes, .growth = 2}}).makespan(), best);
        });
    }

    void pruningChangesNoImprovement() {
        std::size_t improvements = 0;
        forRandomShops(120, {.jobs = 14, .duration = 30}, [&](const Instance& instance, Random& random) {
            SolveOptions options{.evaluations = 1500, .search = {.depth = random.between(1, 20)}};
            options.search.scheme = random.between(0, 3) == 0 ? SchemeKind::Serial : SchemeKind::Parallel;
            options.search.order = random.between(0, 3) == 0 ? VisitOrder::BottomFirst : VisitOrder::TopFirst;
            Recorder pruned;
            const Result withPruning = solve(instance, options, &pruned);
            options.search.pruning = false;
            Recorder whole;
            const Result without = solve(instance, options, &whole);
            QVERIFY(pruned.steps == whole.steps);
            QVERIFY(*withPruning.schedule == *without.schedule);
            QCOMPARE(withPruning.evaluations, without.evaluations);
            improvements += whole.steps.size() - 1;
        });
        QVERIFY(improvements > 200);
    }

    void theScreenChangesNoStepWithMoreJobsThanLanes() {
        Recorder plain;
        solve(hardShop(70), {.evaluations = 4000, .search = {.pruning = false}}, &plain);
        Recorder screened;
        solve(hardShop(70), {.evaluations = 4000}, &screened);
        QVERIFY(screened.steps == plain.steps && plain.steps.size() > 2);
    }

    void restartsFromEachRuleInBothDirectionsWithGrowingBudgets() {
        Recorder recorder;
        solve(hardShop(10), {}, &recorder);
        QCOMPARE(recorder.restarts.size(), 8U);
        const std::array budgets{1000, 1300, 1690, 2197};
        for (std::size_t run = 0; run < 8; ++run) {
            QCOMPARE(recorder.restarts[run].rule, rulesInRestartOrder.at(run / 2));
            QCOMPARE(recorder.restarts[run].direction,
                     run % 2 == 0 ? Direction::Forward : Direction::Backward);
            QCOMPARE(recorder.restarts[run].leafBudget, budgets.at(run / 2));
        }
    }

    void theSameEvaluationsGiveTheSameSchedule() {
        const SolveOptions options{.evaluations = 777, .seed = 5};
        const Result first = solve(hardShop(), options);
        QCOMPARE(first.evaluations, 777);
        QCOMPARE(first.stoppedBy, StopReason::EvaluationLimit);
        QVERIFY(*solve(hardShop(), options).schedule == *first.schedule);
    }

    void evaluationsAloneLiftTheTimeLimit() {
        QCOMPARE(effectiveTimeLimit({}), 60.0);
        QCOMPARE(effectiveTimeLimit({.evaluations = 5}), std::nullopt);
        QCOMPARE(effectiveTimeLimit({.timeLimit = 2, .evaluations = 5}), 2.0);
    }

    void aStopBeforeTheStartGivesAValidSchedule() {
        const Instance instance = hardShop();
        const std::stop_source stop;
        stop.request_stop();
        for (const Method& method : methods()) {
            const Result result =
                solve(instance, {.method = std::string(method.name)}, nullptr, stop.get_token());
            QCOMPARE(result.stoppedBy, StopReason::User);
            QCOMPARE(result.evaluations, 1);
            QVERIFY(checkSchedule(instance, *result.schedule).empty());
        }
        const Instance huge = hardShop(5000);
        const Result hasty = solve(huge, {.timeLimit = 0});
        QCOMPARE(hasty.stoppedBy, StopReason::TimeLimit);
        QVERIFY(checkSchedule(huge, *hasty.schedule).empty());
    }

    void aStopAllowsNoFurtherEvaluation() {
        struct Stopper : Recorder {
            std::stop_source stop;
            void onImprovement(const Improvement& improvement) override {
                Recorder::onImprovement(improvement);
                if (steps.size() == 3) {
                    stop.request_stop();
                }
            }
        } stopper;
        const Result result = solve(hardShop(), {}, &stopper, stopper.stop.get_token());
        QCOMPARE(std::pair(result.evaluations, result.makespan()), stopper.steps.at(2));
    }

    void aRuleAloneIsOneSchedule() {
        const Instance instance = hardShop();
        const Result result =
            solve(instance,
                  {.method = "rule", .search = {.rule = PriorityRule::Spt, .scheme = SchemeKind::Serial}});
        QCOMPARE(result.makespan(),
                 makespanOf(instance, naiveSerial(instance, priorityList(instance, PriorityRule::Spt))));
        QCOMPARE(result.evaluations, 1);
    }

    void refusesSenselessOptions() {
        VERIFY_CONTAINS(refusalOf([] { solve(hardShop(), {.method = "magic"}); }), "cdads, rule");
        VERIFY_CONTAINS(refusalOf([] { solve(hardShop(), {.timeLimit = std::nan("")}); }), "time limit");
        VERIFY_CONTAINS(refusalOf([] { solve(hardShop(), {.search = {.growth = 0}}); }), "growth");
    }
};

CDADS_SUITE(SolveTest, "solve")

} // namespace cdads::testing

#include "solve_test.moc"
