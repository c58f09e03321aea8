#include "core/edit/constraint_edits.h"
#include "core/study/what_if.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

WhatIf whatIfOf(const InstanceData& data) {
    const auto plan = std::make_shared<const Instance>(data);
    return studyProcessorsForObjective(plan, solve(*plan, {.method = "rule"}).schedule,
                                       {.method = "cdads-plus", .evaluations = 3'000, .threads = 1},
                                       [](const WhatIf&) {});
}

} // namespace

class RuledWhatIfTest : public QObject {
    Q_OBJECT

private slots:
    void anAddedProcessorTakesThePlainDurationAndANeededOneStays() {
        InstanceData data = shop("2 1/2/4 1/4 1").data();
        data.stages[0].processorNames = {"Old laser", "New laser"};
        data.jobs[0].tasks[0].durationOn = {Decimal(9), Decimal(7)};
        data.jobs[1].tasks[0].durationOn = {std::nullopt, Decimal(6)};
        const WhatIf study = whatIfOf(data);
        QCOMPARE(study.base.makespan, 9);
        QCOMPARE(study.variants.at(0).makespan, 6);
        QCOMPARE(study.variants.at(1).obstacle, "\"J2\" cannot do without \"New laser\"");
    }

    void eachVariantBracketsItsOptimum() {
        forRandomShops(
            15, {.jobs = 3, .stages = 2, .processors = 2}, [](const Instance& plain, Random& random) {
                const InstanceData data = withShopRules(withDatesAndDowntime(plain, random), random);
                const WhatIf study = whatIfOf(data);
                for (const Variant& variant : study.variants) {
                    QVERIFY2(variant.change < 0 || variant.obstacle.empty(), variant.obstacle.c_str());
                    QVERIFY(variant.change < 0 || variant.makespan <= study.base.makespan);
                    if (variant.obstacle.empty()) {
                        InstanceData changed = data;
                        changed.stages[variant.stage].processors += variant.change;
                        dropStaleConstraints(changed);
                        const Time optimum =
                            bruteForceWithShopRules(Instance(changed), Objective::Makespan).makespan;
                        QVERIFY(variant.bound <= optimum && optimum <= variant.makespan);
                    }
                }
            });
    }
};

CDADS_SUITE(RuledWhatIfTest, "ruled_what_if")

} // namespace cdads::testing

#include "ruled_what_if_test.moc"
