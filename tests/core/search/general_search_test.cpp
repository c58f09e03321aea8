#include "core/constraints/general_bounds.h"
#include "core/edit/constraint_edits.h"
#include "core/model/checker.h"
#include "core/model/recipe.h"
#include "core/proof/exact_search.h"
#include "core/solve.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

SolveOptions generally(std::string_view method, std::int64_t evaluations,
                       Objective objective = Objective::Makespan) {
    return {.method = std::string(method), .evaluations = evaluations, .threads = 2, .objective = objective};
}

QString failureOf(const InstanceData& data, std::int64_t evaluations = 1'000'000) {
    try {
        solve(Instance(data), generally("rule", evaluations));
    } catch (const NoSchedule& error) {
        return QString(error.isProven() ? "proven: " : "open: ") + error.what();
    }
    return "a schedule was found";
}

InstanceData pinnedAt(const char* hfs, std::initializer_list<ScheduledTask> pins) {
    InstanceData data = shop(hfs).data();
    for (const ScheduledTask& pin : pins) {
        pinTask(data, TimeScale(), pin);
    }
    return data;
}

/// Its pins may or may not be possible.
Instance withWildPins(const Instance& plain, Random& random) {
    const Instance dated(withDatesAndDowntime(plain, random));
    InstanceData data = withPinsFrom(dated, randomSchedule(dated, random), 30, random);
    for (JobData& job : data.jobs) {
        for (PinData& pin : job.pins) {
            pin.start = Decimal(std::max<Time>(0, pin.start.digits() - std::max(0, random.between(-6, 8))));
        }
    }
    data.now = Decimal(std::max(0, random.between(-9, 3)));
    return Instance(data);
}

void requireBest(const Instance& instance, Objective objective, int& impossible) {
    const Score best = bruteForceScore(instance, objective);
    try {
        const Result result = solve(instance, generally("cdads-plus", 5'000'000, objective));
        QVERIFY(scoreOf(instance, *result.schedule, objective) == best);
        QVERIFY(result.optimal() &&
                result.bound.value <= bruteForceScore(instance, Objective::Makespan).makespan);
    } catch (const NoSchedule& error) {
        QVERIFY2(best == noScore && error.isProven() && !error.pins().empty(), error.what());
        ++impossible;
    }
}

} // namespace

class GeneralSearchTest : public QObject {
    Q_OBJECT

private slots:
    void jobsThatAreLateAlreadyMatchBruteForce() {
        int impossible = 0;
        forRandomShops(60, {.jobs = 4, .stages = 2, .processors = 3},
                       [&](const Instance& plain, Random& random) {
                           InstanceData data = withDatesAndDowntime(plain, random);
                           for (JobData& job : data.jobs) {
                               job.due = Decimal(random.between(-30, 10));
                           }
                           requireBest(Instance(data), Objective::Tardiness, impossible);
                       });
        QCOMPARE(impossible, 0);
    }

    void bothObjectivesMatchBruteForce() {
        int impossible = 0;
        forRandomShops(200, {.jobs = 4, .stages = 2, .processors = 3},
                       [&](const Instance& plain, Random& random) {
                           const Instance instance = withWildPins(plain, random);
                           requireBest(instance, Objective::Makespan, impossible);
                           requireBest(instance, Objective::Tardiness, impossible);
                       });
        QVERIFY(impossible > 20 && impossible < 200);
    }

    /// Without annealing to find the optimum for it, and with steps far coarser than a tick.
    void theExactSearchMatchesBruteForce() {
        forRandomShops(
            200, {.jobs = 4, .stages = 2, .processors = 3}, [](const Instance& plain, Random& random) {
                const Instance instance = withWildPins(plain, random);
                const Score best = bruteForceScore(instance, Objective::Tardiness);
                const ExactProblem problem{std::vector<std::optional<Time>>(instance.jobCount(), 20'000),
                                           random.between(0, 1) == 0};
                const auto beats = [&](Score score) {
                    return searchExactly(instance, problem, score, 4'000, {}).kind;
                };
                if (best != noScore) {
                    QCOMPARE(beats(best), ExactAnswer::Kind::Impossible);
                    QCOMPARE(beats({0, best.tardiness, best.makespan + 1}), ExactAnswer::Kind::Found);
                    QCOMPARE(beats({0, best.tardiness + 1, 0}), ExactAnswer::Kind::Found);
                }
            });
    }

    void anyShopGetsAValidScheduleWithinItsEvaluations() {
        for (const ShopLimits& most : {ShopLimits{40, 1, 1, 99}, {40, 4, 6, 9}, {25, 3, 100, 100'000'000}}) {
            forRandomShops(12, most, [](const Instance& plain, Random& random) {
                const Instance dated(withDatesAndDowntime(plain, random));
                const Instance instance(withPinsFrom(dated, *solve(dated, generally("rule", 1)).schedule,
                                                     random.between(0, 10), random));
                SolveOptions options = generally("cdads-plus", random.between(3'000, 30'000),
                                                 static_cast<Objective>(random.between(0, 1)));
                options.threads = random.between(1, 3);
                const Result result = solve(instance, options);
                QVERIFY(checkSchedule(instance, *result.schedule).empty());
                QVERIFY(result.optimal() ? result.evaluations <= options.evaluations
                                         : result.evaluations == options.evaluations);
            });
        }
    }

    void pinsFromAValidScheduleAreMetByEveryMethod() {
        forRandomShops(120, {.jobs = 10}, [](const Instance& plain, Random& random) {
            const Instance dated(withDatesAndDowntime(plain, random));
            const Schedule source = random.between(0, 1) == 0
                                        ? randomSchedule(dated, random)
                                        : *solve(dated, generally("cdads", 200)).schedule;
            const Instance instance(withPinsFrom(dated, source, random.between(5, 90), random));
            const Result first = solve(instance, generally("rule", 5'000'000));
            QVERIFY(strongestFixedWorkBound(FixedWork(instance)).value <= source.makespan());
            QVERIFY(tardinessBound(FixedWork(instance)) <=
                    scoreOf(instance, source, Objective::Tardiness).tardiness);
            for (const Method& method : generalMethods()) {
                const auto objective = static_cast<Objective>(random.between(0, 1));
                const Result result =
                    solve(instance, generally(method.name, 20 * first.evaluations + 300, objective));
                QVERIFY(checkSchedule(instance, *result.schedule).empty() &&
                        result.bound.value <= source.makespan());
            }
        });
    }

    void theCheckerHoldsSchedulesToPinsDowntimeAndNow() {
        InstanceData data = pinnedAt("2 1/2/5 1/5 1", {{0, 0, 0, 5, {{0, 1}}}});
        data.stages[0].downtime = {{1, Decimal(10), Decimal(12)}};
        data.now = Decimal(2);
        const auto broken = [&](ScheduledTask first, ScheduledTask second) {
            const std::vector<Violation> violations =
                checkSchedule(Instance(data), Schedule({std::move(first), std::move(second)}));
            return violations.size() == 1 ? QString(violations.front().message.c_str())
                                          : QString::number(violations.size());
        };
        QCOMPARE(broken({0, 0, 0, 5, {{0, 1}}}, {1, 0, 5, 10, {{1, 1}}}), "0");
        VERIFY_CONTAINS(broken({0, 0, 3, 8, {{0, 1}}}, {1, 0, 5, 10, {{1, 1}}}), "is pinned at 0");
        VERIFY_CONTAINS(broken({0, 0, 0, 5, {{1, 1}}}, {1, 0, 5, 10, {{1, 1}}}), "not on the processors");
        VERIFY_CONTAINS(broken({0, 0, 0, 5, {{0, 1}}}, {1, 0, 6, 11, {{1, 1}}}), "downtime from 10 to 12");
        VERIFY_CONTAINS(broken({0, 0, 0, 5, {{0, 1}}}, {1, 0, 1, 6, {{1, 1}}}), "not ready before 2");
    }

    void ordersByDueDateWhereThatIsOnTime() {
        InstanceData data = shop("3 1/1/2 1/9 1/4 1").data();
        data.jobs[0].due = Decimal(20);
        data.jobs[1].due = Decimal(9);
        data.jobs[2].due = Decimal(13);
        for (const Method& method : generalMethods()) {
            const Result result = solve(Instance(data), generally(method.name, 100, Objective::Tardiness));
            QVERIFY(result.tardiness.value == 0 && result.optimal());
        }
    }

    void namesTheTasksInConflict() {
        QCOMPARE(
            failureOf(pinnedAt("2 1/1/5 1/5 1", {{0, 0, 0}, {1, 0, 3}})),
            R"(proven: "J1" at "Stage 1" (pinned at 0) and "J2" at "Stage 1" (pinned at 3) would run at once, and do not fit on the stage's 1 processor)");
        VERIFY_CONTAINS(
            failureOf(pinnedAt("2 1/2/5 1/5 1", {{0, 0, 0, 0, {{1, 1}}}, {1, 0, 3, 0, {{1, 1}}}})),
            "would overlap on processor 2");
        VERIFY_CONTAINS(failureOf(pinnedAt("1 2/1 1/5 1 5 1", {{0, 1, 4}})),
                        "cannot start before 5: its earlier tasks take that long");
        // Either of the first two can be in time, but not both. The third has no part in it.
        const InstanceData queue =
            pinnedAt("3 2/1 3/5 1 1 1/5 1 1 1/1 1 1 1", {{0, 1, 6}, {1, 1, 7}, {2, 1, 30}});
        QVERIFY(failureOf(queue).startsWith("proven") &&
                failureOf(queue).endsWith(R"((pinned at 6) and "J2" at "Stage 2" (pinned at 7))"));
        VERIFY_CONTAINS(failureOf(queue, 2), "open: found no schedule that meets the pins within the limit "
                                             "on evaluations, though one may exist");
    }

    void returnsAtOnceWhenEverythingIsPinned() {
        const Instance plain(generateInstance({60, 5, RecipeType::EqualStages, 1}));
        Random random(1);
        const Schedule source = *solve(plain, {.method = "rule"}).schedule;
        const Result result = solve(Instance(withPinsFrom(plain, source, 100, random)),
                                    {.method = "cdads-plus", .timeLimit = 3600});
        QVERIFY(result.optimal() && result.makespan() == source.makespan());
    }

    void isRepeatableAndNeverWorseThanItsStart() {
        Random random(1);
        const auto instance = std::make_shared<const Instance>(
            withDatesAndDowntime(Instance(generateInstance({25, 3, RecipeType::EqualStages, 1})), random));
        const Result first = solve(*instance, generally("cdads-plus", 4'000, Objective::Tardiness));
        QVERIFY(*first.schedule ==
                *solve(*instance, generally("cdads-plus", 4'000, Objective::Tardiness)).schedule);
        QVERIFY(first.evaluations <= 4'000 && !first.optimal());
        SolveOptions again = generally("rule", 10, Objective::Tardiness);
        QVERIFY(solve(*instance, again).tardiness.value > first.tardiness.value);
        again.resume = {instance, first.schedule, first.bound};
        QCOMPARE(solve(*instance, again).tardiness.value, first.tardiness.value);

        again.resume->tardinessBound = first.tardiness.value;
        QCOMPARE(solve(*instance, again).tardiness.bound, first.tardiness.value);
        InstanceData looser = instance->data();
        for (JobData& job : looser.jobs) {
            job.due = Decimal(1'000'000);
        }
        QCOMPARE(solve(Instance(looser), again).tardiness.bound, 0);
    }
};

CDADS_SUITE(GeneralSearchTest, "general_search")

} // namespace cdads::testing

#include "general_search_test.moc"
