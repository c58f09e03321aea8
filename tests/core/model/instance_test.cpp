#include "core/io/text/formats.h"
#include "core/model/recipe.h"
#include "tests/support/checks.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

InstanceData uniformShop(int jobs, int stages, int processors, Decimal duration) {
    return {.stages = std::vector(stages, StageData{.processors = processors}),
            .jobs = std::vector(jobs, JobData{.tasks = std::vector(stages, TaskData{duration})})};
}

QString refusalOfShop(const InstanceData& data) {
    return refusalOf([&] { static_cast<void>(Instance(data)); });
}

} // namespace

class InstanceTest : public QObject {
    Q_OBJECT

private slots:
    void countsInTheFinestDecimal() {
        const Instance instance = shop("1 3/2 2 2/7.5 2 0 9 0.25 1");
        QCOMPARE(instance.scale().decimals(), 2);
        QCOMPARE(instance.task(0, 0), (Task{750, 0, 25, 2}));
        QCOMPARE(instance.task(0, 1), (Task{0, 750, 25, 0}));
        QCOMPARE(instance.taskCount(), 2);
    }

    void mirrorReversesStages() {
        QVERIFY(shop("2 2/3 1/4 2 5 1/6 3 0 1").mirror().posesSameProblemAs(shop("2 2/1 3/5 1 4 2/0 1 6 3")));
        QVERIFY(!shop("1 1/2/4 1").posesSameProblemAs(shop("1 1/3/4 1")));
        QVERIFY(!shop("1 1/2/4 1").posesSameProblemAs(shop("1 1/2/0.4 1")));
    }

    void acceptsTheLimitsAndRefusesOneMore() {
        QCOMPARE(Instance(uniformShop(10'000, 20, 1000, Decimal(1'000'000'000))).taskCount(), 200'000);
        VERIFY_CONTAINS(refusalOfShop(uniformShop(10'001, 1, 1, Decimal(1))), "limit is 10,000 jobs");
        VERIFY_CONTAINS(refusalOfShop(uniformShop(1, 101, 1, Decimal(1))), "limit is 100 stages");
        VERIFY_CONTAINS(refusalOfShop(uniformShop(2001, 100, 1, Decimal(1))), "limit is 200,000 tasks");
        VERIFY_CONTAINS(refusalOfShop(uniformShop(1, 1, 1001, Decimal(1))), "limit is 1,000 processors");
        VERIFY_CONTAINS(refusalOfShop(uniformShop(1, 1, 1, Decimal(1'000'000'001))), "1,000,000,000");
        VERIFY_CONTAINS(refusalOfShop(uniformShop(0, 1, 1, Decimal(1))), "at least 1");
    }

    void refusesTotalsThatCouldOverflow() {
        const Decimal longAndFine(999'999'999'999'999, 6);
        VERIFY_CONTAINS(refusalOfShop(uniformShop(10'000, 1, 1, longAndFine)), "overflow 64 bits");
        VERIFY_CONTAINS(refusalOfShop(uniformShop(10, 1, 1000, longAndFine)), "overflow 64 bits");
    }

    void namesTheTaskAtFault() {
        InstanceData data = uniformShop(2, 2, 3, Decimal(1));
        data.jobs[1].name = "Lid";
        data.jobs[1].tasks[1].size = 4;
        QCOMPARE(refusalOfShop(data),
                 "job \"Lid\" at stage 2: the task needs 4 processors, but the stage has only 3");
    }

    void randomNumbersAreThoseOfSplitMix64() {
        Random random(0);
        QCOMPARE(random.next(), std::uint64_t{0xE220A8397B1DCDAF});
        QCOMPARE(random.next(), std::uint64_t{0x6E789E6AA1B965F4});
    }

    void generatorFollowsTheRecipe() {
        const Recipe recipe{.jobs = 400, .stages = 8, .type = RecipeType::EqualStages, .seed = 3};
        const Instance instance(generateInstance(recipe));
        for (StageId stage = 0; stage < 8; ++stage) {
            QCOMPARE(instance.processors(stage), 5);
            QVERIFY(std::ranges::all_of(instance.tasksAt(stage), [](const Task& task) {
                return task.duration >= 1 && task.duration <= 100;
            }));
        }
        QVERIFY(generateInstance(recipe) == instance.data());
        QVERIFY(generateInstance({400, 8, RecipeType::EqualStages, 4}).jobs != instance.data().jobs);
        VERIFY_CONTAINS(refusalOf([] { generateInstance({.jobs = 10'000, .stages = 21}); }), "200,000 tasks");
    }
};

CDADS_SUITE(InstanceTest, "instance")

} // namespace cdads::testing

#include "instance_test.moc"
