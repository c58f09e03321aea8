#include "core/edit/progress_edits.h"
#include "core/edit/repair.h"
#include "core/io/json/instance_json.h"
#include "core/model/recipe.h"
#include "core/model/remaining_work.h"
#include "core/study/effect_range.h"
#include "core/study/processor_variant.h"
#include "core/study/what_if_rounds.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {

class WhatIfRoundsTest : public QObject {
    Q_OBJECT

    using Plan = std::shared_ptr<const Instance>;

    static WhatIf whatIfFrom(const Plan& plan, const Schedule& schedule, std::int64_t evaluations,
                             Objective aim = Objective::Makespan) {
        return searchWhatIf(
            plan, assess(*plan, std::make_shared<const Schedule>(schedule), Objective::Makespan, "edit"),
            {.evaluations = evaluations, .threads = 1, .objective = aim}, [](const WhatIf&, double) {});
    }

    /// In the first aim; `never` without any schedule.
    static Time optimumOf(const Instance& plan, Objective aim) {
        const RemainingWork remaining(plan);
        const Score best = bruteForceWithShopRules(remaining.instance(), aim);
        if (best == noScore) {
            return never;
        }
        const ScheduledTask* last = remaining.lastRecorded();
        return aim == Objective::Tardiness ? best.tardiness + remaining.settledTardiness()
                                           : std::max(best.makespan, last != nullptr ? last->end : 0);
    }

    /// Counts the ranges that are wider than a point.
    static void verifyRanges(const Instance& plan, const WhatIf& study, int& wide) {
        const Time known =
            study.objective == Objective::Tardiness ? study.base.weighted.value : study.base.makespan;
        const Time optimum = optimumOf(plan, study.objective);
        QVERIFY(known - roomOf(study.base, study.objective) <= optimum && optimum <= known);
        QCOMPARE(std::ssize(study.variants), 2 * plan.stageCount());
        for (const Variant& variant : study.variants) {
            QVERIFY2(variant.change < 0 || variant.obstacle.empty(), variant.obstacle.c_str());
            if (!variant.obstacle.empty()) {
                continue;
            }
            const Time changed = optimumOf(*planOfVariant(plan, variant), study.objective);
            const EffectRange range = effectRangeOf(study, variant);
            QVERIFY2(range.lowest <= changed - known && changed - known <= range.highest,
                     writeInstanceJson(plan.data()).c_str());
            QVERIFY(variant.change < 0 || range.highest <= 0);
            QVERIFY(range.dueToChange >= 0 || changed - optimum <= range.dueToChange);
            QVERIFY(range.dueToChange <= 0 || changed - optimum >= range.dueToChange);
            wide += range.lowest < range.highest ? 1 : 0;
        }
    }

    static std::pair<Plan, Schedule> withNowAt(const Instance& plan, const Schedule& schedule, Time now) {
        InstanceData data = plan.data();
        advanceNow(data, plan, &schedule, plan.scale().toDecimal(now));
        releasePinsInTheWay(data, plan, &schedule, YieldingPins::All);
        const auto later = std::make_shared<const Instance>(std::move(data));
        return {later, repair(*later, plan, schedule)};
    }

private slots:
    void eachRangeHoldsTheOptimumUnderPinsRulesAndRecordedWork() {
        int wide = 0;
        int recorded = 0;
        forRandomShops(
            fewerIfDebugging(60), {.jobs = 3, .stages = 2, .processors = 2},
            [&](const Instance& plain, Random& random) {
                const InstanceData dated = withDatesAndDowntime(plain, random);
                const Instance ruled(random.between(0, 2) > 0 ? withShopRules(dated, random) : dated);
                Schedule schedule = randomScheduleWithShopRules(ruled, random);
                Plan plan = std::make_shared<const Instance>(withPinsFrom(ruled, schedule, 20, random));
                if (random.between(0, 1) == 1) {
                    std::tie(plan, schedule) = withNowAt(*plan, schedule, schedule.makespan() / 3);
                }
                recorded += plan->hasProgress() ? 1 : 0;
                for (const Objective aim : {Objective::Makespan, Objective::Tardiness}) {
                    // The first budget leaves most of the searches undone.
                    for (const int evaluations : {1, 500}) {
                        verifyRanges(*plan, whatIfFrom(plan, schedule, evaluations, aim), wide);
                    }
                }
            });
        QVERIFY(wide > 0 && recorded > 0);
    }

    void aGainWithinTheGapOfThePlanIsNotPutDownToTheProcessor() {
        const WhatIf study{{.makespan = 100, .bound = 90}};
        const EffectRange small = effectRangeOf(study, {.change = 1, .makespan = 94, .bound = 80});
        QCOMPARE(std::tuple(small.lowest, small.highest, small.dueToChange), std::tuple(-20, -6, 0));
        QCOMPARE(effectRangeOf(study, {.change = 1, .makespan = 85, .bound = 80}).dueToChange, -5);
        QCOMPARE(effectRangeOf(study, {.change = -1, .makespan = 130, .bound = 104}).dueToChange, 4);
    }

    void aPinThatLosesItsSlowProcessorMayGain() {
        InstanceData data = shop("1 1/2/4 1").data();
        data.jobs[0].tasks[0].durationOn = {Decimal(4), Decimal(9)};
        data.jobs[0].pins = {{0, Decimal(0), {1}}};
        const auto plan = std::make_shared<const Instance>(data);
        const WhatIf study = whatIfFrom(plan, *solve(*plan).schedule, 100);
        QCOMPARE(study.base.bound, 9);
        QCOMPARE(effectRangeOf(study, study.variants.at(1)).lowest, -5);
    }

    void aProcessorThatGoesKeepsTheTaskThatItIsChangingOverFor() {
        InstanceData data = shop("3 1/2/4 1/4 1/4 1").data();
        data.jobs[0].pins = {{0, Decimal(1), {0}, true}};
        data.jobs[1].pins = {{0, Decimal(1), {1}, true}};
        const auto plan = std::make_shared<const Instance>(data);
        const Variant fewer = whatIfFrom(plan, *solve(*plan).schedule, 100).variants.at(1);
        QCOMPARE(fewer.obstacle, "");
        QCOMPARE(fewer.makespan, 9);
    }

    void pinsThatNeedTheProcessorAreAProvenObstacle() {
        InstanceData data = shop("2 1/2/4 1/4 1").data();
        data.jobs[0].pins = data.jobs[1].pins = {{0, Decimal(0)}};
        const auto plan = std::make_shared<const Instance>(data);
        const Variant fewer = whatIfFrom(plan, *solve(*plan).schedule, 100).variants.at(1);
        QVERIFY(!fewer.obstacle.empty() && !fewer.mayBePossible);
    }

    void aStopKeepsWhatIsKnown() {
        const auto plan =
            std::make_shared<const Instance>(generateInstance({30, 4, RecipeType::EqualStages}));
        const Result current = solve(*plan, {.method = "rule"});
        const std::stop_source stop;
        const auto stopAtThird = [&](const WhatIf& study, double) {
            if (study.variants.size() == 3) {
                stop.request_stop();
            }
        };
        const WhatIf study = searchWhatIf(plan, current, {.timeLimit = 600}, stopAtThird, stop.get_token());
        QCOMPARE(study.variants.size(), 3U);
        QCOMPARE(study.variants[2].makespan, current.makespan());
    }

    void aHugeShopIsSearchedOneVariantAtATime() {
        const auto plan =
            std::make_shared<const Instance>(generateInstance({51, 100, RecipeType::EqualStages}));
        const Result current = solve(*plan, {.method = "rule", .evaluations = 1});
        const std::stop_source stop;
        const auto stopAtFourth = [&](const WhatIf& study, double) {
            if (study.variants.size() == 4) {
                stop.request_stop();
            }
        };
        const WhatIf study =
            searchWhatIf(plan, current, {.evaluations = 1, .threads = 1}, stopAtFourth, stop.get_token());
        QCOMPARE(study.variants.size(), 4U);
        QVERIFY(study.variants[2].stage == 1 && study.effectOf(study.variants[2]) <= 0);
    }

    void roundsFindMoreThanEqualShares() {
        SKIP_UNLESS_OPTIMISED();
        constexpr int stages = 5;
        constexpr int evaluations = 120'000;
        const auto largestGain = [](const WhatIf& study) {
            Time gain = 0;
            for (const Variant& variant : study.variants) {
                gain = std::max(gain, variant.obstacle.empty() ? -study.effectOf(variant) : 0);
            }
            return gain;
        };
        Time inRounds = 0;
        Time inEqualShares = 0;
        for (std::uint64_t seed = 1; seed <= 4; ++seed) {
            const auto plan = std::make_shared<const Instance>(
                generateInstance({30, stages, RecipeType::EqualStages, seed}));
            SolveOptions options{.method = "cdads-plus", .evaluations = evaluations, .threads = 1};
            const Result current = solve(*plan, options);
            inRounds += largestGain(searchWhatIf(plan, current, options, [](const WhatIf&, double) {}));
            // No processor can be spared in the recipe's shops, so these are all the searches.
            options.evaluations = evaluations / (stages + 1);
            inEqualShares +=
                largestGain(studyProcessors(plan, current.schedule, options, [](const WhatIf&) {}));
        }
        QVERIFY(inRounds > inEqualShares);
    }
};

CDADS_SUITE(WhatIfRoundsTest, "what_if_rounds")

} // namespace cdads::testing

#include "what_if_rounds_test.moc"
