#include "core/model/checker.h"
#include "core/model/recipe.h"
#include "core/solve.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

SolveOptions seeded(std::int64_t evaluations, Objective objective = Objective::Makespan) {
    return {.method = "cdads-plus", .evaluations = evaluations, .threads = 2, .objective = objective};
}

double percentAbove(Time value, Time reference) {
    return 100 * static_cast<double>(value - reference) / static_cast<double>(reference);
}

/// Over all sets of jobs that can come first.
Time leastOnOneMachine(const Instance& instance) {
    std::vector<Time> least(std::size_t{1} << instance.jobCount(), never);
    std::vector<Time> ends(least.size());
    least[0] = 0;
    for (std::size_t set = 0; set < least.size(); ++set) {
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            if (const std::size_t larger = set | std::size_t{1} << job; larger != set) {
                ends[larger] = ends[set] + instance.length(job);
                least[larger] = std::min(
                    least[larger],
                    least[set] + instance.weight(job) * std::max<Time>(0, ends[larger] - *instance.due(job)));
            }
        }
    }
    return least.back();
}

} // namespace

class QualityTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_UNLESS_OPTIMISED(); }

    void aLargeShopEndsCloseToItsBound() {
        const Instance instance(generateInstance({1000, 8, RecipeType::EqualStages, 1}));
        const Result result = solve(instance, seeded(2'000'000));
        QVERIFY2(percentAbove(result.makespan(), result.bound.value) < 1,
                 qPrintable(QString::number(result.makespan())));
        // The window's quick schedule.
        QVERIFY(percentAbove(solve(instance, seeded(1)).makespan(), result.bound.value) < 3);
    }

    /// Benavides and Ritt reached 2,239. No schedule without passing is shorter than 2,297.
    void jobsPassEachOtherInTaillardsFlowShop() {
        QVERIFY(percentAbove(solve(taillardShop(20, 20, 479'340'445), seeded(4'000'000)).makespan(), 2239) <
                1.3);
    }

    /// Its work bound is 1,169, and the SAT model is not tried at this size.
    void theEndsProveATwentyJobShop() {
        const Result result = solve(Instance(generateInstance({20, 8, RecipeType::MixedStages, 710'200'805})),
                                    seeded(8'000'000));
        QVERIFY(result.optimal() && result.bound.term == BoundTerm::ExactEnds);
        QCOMPARE(result.makespan(), 1195);
    }

    void oneMachineReachesTheOptimumOfADynamicProgram() {
        Random random(1);
        for (int draw = 0; draw < 5; ++draw) {
            InstanceData data{.stages = {{}}, .jobs = std::vector<JobData>(16)};
            for (JobData& job : data.jobs) {
                job = {.tasks = {{Decimal(random.between(1, 100))}},
                       .due = Decimal(random.between(-50, 500)),
                       .weight = random.between(1, 10)};
            }
            const Instance instance(data);
            QCOMPARE(solve(instance, seeded(4'000, Objective::Tardiness)).tardiness.value,
                     leastOnOneMachine(instance));
        }
    }

    /// Every job is due when it ends in a good schedule, so none need be late.
    void dueDatesThatCanBeMetNearlyAre() {
        const Instance plain(generateInstance({50, 5, RecipeType::EqualStages, 1}));
        InstanceData data = plain.data();
        const std::vector<Time> ends = jobEnds(plain, *solve(plain, seeded(20'000)).schedule);
        for (JobId job = 0; job < plain.jobCount(); ++job) {
            data.jobs[job].due = Decimal(ends[job] + 20);
        }
        const Instance instance(data);
        const Time ofRules =
            solve(instance, {.method = "rule", .objective = Objective::Tardiness}).tardiness.value;
        const Time reached = solve(instance, seeded(2'000'000, Objective::Tardiness)).tardiness.value;
        QVERIFY2(reached * 100 < ofRules, qPrintable(QString("%1 %2").arg(reached).arg(ofRules)));
    }

    /// The window goes on from its quick schedule, which must not cost it the search of the job order.
    void goingOnFromARuleIsAsGoodAsStartingAfresh() {
        InstanceData data = generateInstance({300, 4, RecipeType::EqualStages, 1});
        Random random(1);
        for (JobData& job : data.jobs) {
            job.due = Decimal(random.between(0, 7'000));
        }
        const auto instance = std::make_shared<const Instance>(data);
        SolveOptions options = seeded(1'000'000, Objective::Tardiness);
        const Time afresh = solve(*instance, options).tardiness.value;
        const Result quick = solve(*instance, seeded(1));
        options.resume = {instance, quick.schedule, quick.bound};
        const Time resumed = solve(*instance, options).tardiness.value;
        QVERIFY2(percentAbove(resumed, afresh) < 15, qPrintable(QString("%1 %2").arg(resumed).arg(afresh)));
    }

    /// The pins come from a good schedule, so its makespan can be reached.
    void aFewPinsCostLittle() {
        const Instance plain(generateInstance({50, 5, RecipeType::EqualStages, 1}));
        const Result source = solve(plain, seeded(300'000));
        Random random(1);
        const Instance pinned(withPinsFrom(plain, *source.schedule, 1, random));
        QVERIFY(!pinned.pins().empty());
        const Time reached = solve(pinned, seeded(3'000'000)).makespan();
        QVERIFY2(percentAbove(reached, source.makespan()) < 0.5,
                 qPrintable(QString("%1 %2").arg(reached).arg(source.makespan())));
    }
};

CDADS_SUITE(QualityTest, "quality")

} // namespace cdads::testing

#include "quality_test.moc"
