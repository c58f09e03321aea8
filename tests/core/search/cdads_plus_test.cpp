#include "core/model/checker.h"
#include "core/model/recipe.h"
#include "core/solve.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/naive.h"
#include "tests/support/recorder.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

#include <hwy/targets.h>

#include <map>

namespace cdads::testing {
namespace {

Instance equalStages(int jobs, int stages, std::uint64_t seed = 2) {
    return Instance(generateInstance({jobs, stages, RecipeType::EqualStages, seed}));
}

SolveOptions plus(std::int64_t evaluations, int threads = 2) {
    return {.method = "cdads-plus", .evaluations = evaluations, .threads = threads};
}

/// Every duration times the factor, plus up to `noise`.
Instance stretched(const Instance& instance, Time factor, int noise, Random& random) {
    InstanceData data = instance.data();
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            if (const Task& task = instance.task(job, stage); !task.skipped()) {
                data.jobs[job].tasks[stage].duration =
                    Decimal(task.duration * factor + random.between(0, noise));
            }
        }
    }
    return Instance(std::move(data));
}

} // namespace

class CdadsPlusTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void everyMethodHonoursReleaseDates() {
        forRandomShops(120, {.jobs = 4, .stages = 3}, [](const Instance& plain, Random& random) {
            InstanceData data = plain.data();
            for (JobData& job : data.jobs) {
                job.release = Decimal(std::max(0, random.between(-5, 15)));
            }
            const Instance instance(data);
            const Time optimum = bruteForceOptimum(instance);
            for (const Method& method : methods()) {
                const std::int64_t evaluations = method.name == "cdads-plus" ? 2'000'000 : 200;
                const Result result = solve(
                    instance, {.method = std::string(method.name), .evaluations = evaluations, .threads = 1});
                QVERIFY(checkSchedule(instance, *result.schedule).empty());
                QVERIFY(result.bound.value <= optimum && optimum <= result.makespan());
                QVERIFY(result.optimal() || method.name != "cdads-plus");
            }
        });
    }

    void provesTheOptimumOfBruteForce() {
        std::map<BoundTerm, int> reasons;
        forRandomShops(400, {.jobs = 4, .stages = 3}, [&](const Instance& instance, Random& random) {
            const Result result = solve(instance, plus(2'000'000, random.between(1, 3)));
            QCOMPARE(result.makespan(), bruteForceOptimum(instance));
            QVERIFY(result.optimal());
            QCOMPARE(result.stoppedBy, StopReason::Bound);
            ++reasons[result.bound.term];
        });
        QVERIFY(reasons[BoundTerm::Proof] > 5 && reasons[BoundTerm::ExactEnds] > 20);
    }

    void provesLongDurationsToTheLastDigit() {
        forRandomShops(10, {.jobs = 5, .stages = 3}, [](const Instance& small, Random& random) {
            constexpr Time factor = 100'000'000;
            const Result ofSmall = solve(small, plus(20'000'000));
            const Instance large = stretched(small, factor, 999, random);
            const Result ofLarge = solve(large, plus(20'000'000));
            QVERIFY(ofSmall.optimal() && ofLarge.optimal());
            QCOMPARE(ofLarge.makespan() / factor, ofSmall.makespan());
            QCOMPARE(solve(large.mirror(), plus(20'000'000)).makespan(), ofLarge.makespan());
        });
    }

    void leavesAProcessorIdleWhereThatIsShorter() {
        const Instance instance = equalStages(6, 4);
        const Result result = solve(instance, plus(20'000'000));
        QVERIFY(result.optimal());
        PriorityList list{0, 1, 2, 3, 4, 5};
        do {
            QVERIFY(result.makespan() < makespanOf(instance, naiveParallel(instance, list)));
        } while (std::ranges::next_permutation(list).found);
    }

    void anyShopGetsAValidSchedule() {
        for (const ShopLimits& most :
             {ShopLimits{40, 5, 1, 99}, {40, 5, 6, 9}, {30, 3, 300, 1'000'000'000}}) {
            forRandomShops(20, most, [](const Instance& instance, Random& random) {
                const std::int64_t evaluations = random.between(1, 8000);
                const Result result = solve(instance, plus(evaluations, random.between(1, 4)));
                QVERIFY(checkSchedule(instance, *result.schedule).empty());
                QVERIFY(result.optimal() ? result.evaluations <= evaluations
                                         : result.evaluations == evaluations);
            });
        }
    }

    void beatsThePaperWithAsManyEvaluations() {
        const Instance instance = equalStages(20, 5);
        QVERIFY(solve(instance, plus(60'000)).makespan() <
                solve(instance, {.evaluations = 60'000}).makespan());
    }

    void theSameEvaluationsGiveTheSameScheduleOnEveryProcessor() {
        Random random(1);
        const Instance dated(withDatesAndDowntime(equalStages(25, 3), random));
        for (const Instance& instance :
             {equalStages(7, 4), equalStages(30, 4), taillardShop(12, 8, 1), dated}) {
            for (const int threads : {1, 2, 5}) {
                hwy::SetSupportedTargetsForTest(0);
                SolveOptions options = plus(30'000, threads);
                options.objective = Objective::Tardiness;
                const Result first = solve(instance, options);
                for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
                    hwy::SetSupportedTargetsForTest(target);
                    const Result again = solve(instance, options);
                    QVERIFY(*again.schedule == *first.schedule);
                    QCOMPARE(std::pair(again.bound.value, again.evaluations),
                             std::pair(first.bound.value, first.evaluations));
                }
            }
        }
    }

    void aTimeLimitThatIsFarOffChangesNothing() {
        for (const double limit : {1e9, HUGE_VAL}) {
            SolveOptions options = plus(10'000);
            const Result alone = solve(equalStages(30, 4), options);
            options.timeLimit = limit;
            const Result withBoth = solve(equalStages(30, 4), options);
            QCOMPARE(withBoth.stoppedBy, StopReason::EvaluationLimit);
            QVERIFY(*withBoth.schedule == *alone.schedule);
        }
    }

    void anotherSeedTakesAnotherWay() {
        SolveOptions options = plus(10'000);
        const Result first = solve(equalStages(30, 4), options);
        ++options.seed;
        QVERIFY(*solve(equalStages(30, 4), options).schedule != *first.schedule);
    }

    void reportsItsPhasesAndEachRiseOfTheBound() {
        Recorder recorder;
        const Result result = solve(equalStages(6, 4), plus(20'000'000), &recorder);
        recorder.phases.resize(4);
        QVERIFY((recorder.phases ==
                 std::vector{Phase::Discrepancies, Phase::JobOrder, Phase::StageOrders, Phase::Proof}));
        QVERIFY(recorder.bounds.size() > 1 && std::ranges::is_sorted(recorder.bounds));
        QCOMPARE(recorder.bounds.back(), result.makespan());
    }

    void goesOnFromAnEarlierResult() {
        const auto instance = std::make_shared<const Instance>(equalStages(30, 4));
        const Result earlier = solve(*instance, plus(3000));
        SolveOptions options = plus(1);
        options.resume = {instance, earlier.schedule, earlier.bound};
        QVERIFY(solve(*instance, options).makespan() <= earlier.makespan());

        options.evaluations = 100'000;
        Recorder recorder;
        QVERIFY(solve(*instance, options, &recorder).makespan() < earlier.makespan());
        QCOMPARE(recorder.phases.front(), Phase::StageOrders);
        VERIFY_CONTAINS(refusalOf([&] { solve(equalStages(30, 4, 3), options); }),
                        "not one of this instance");
    }
};

CDADS_SUITE(CdadsPlusTest, "cdads_plus")

} // namespace cdads::testing

#include "cdads_plus_test.moc"
