#include "core/generation/mirror.h"
#include "core/generation/processor_assignment.h"
#include "core/generation/scheme.h"
#include "core/generation/shelves.h"
#include "core/model/checker.h"
#include "core/model/processor_map.h"
#include "tests/support/checks.h"
#include "tests/support/naive.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

void compareWithTwin(SchemeKind kind, const Instance& instance, Random& random) {
    const std::unique_ptr<Scheme> scheme = makeScheme(kind, instance);
    for (int reuse = 0; reuse < 2; ++reuse) {
        const PriorityList list = randomList(random, instance.jobCount());
        const StartTimes expected =
            (kind == SchemeKind::Parallel ? naiveParallel : naiveSerial)(instance, list);
        const Time makespan = makespanOf(instance, expected);
        // A dropped schedule must leave nothing behind for the next.
        QVERIFY(!scheme->generate(list, makespan / 2));
        QVERIFY(!scheme->generate(list, makespan));
        QCOMPARE(scheme->generate(list, makespan + 1), makespan);
        QVERIFY(assignProcessors(instance, scheme->startTimes()) == assignProcessors(instance, expected));
    }
}

} // namespace

class SchemeTest : public QObject {
    Q_OBJECT

private slots:
    void rulesOrderTheJobs() {
        const Instance instance = shop("4 2/3 3/9 1 2 1/1 3 4 3/2 1 4 2/3 2 1 1");
        QCOMPARE(priorityList(instance, PriorityRule::NsptLastStage), (PriorityList{1, 2, 0, 3}));
        QCOMPARE(priorityList(instance, PriorityRule::Energy), (PriorityList{3, 2, 0, 1}));
        QCOMPARE(priorityList(instance, PriorityRule::Spt), (PriorityList{3, 1, 2, 0}));
        QCOMPARE(priorityList(instance, PriorityRule::Spr), (PriorityList{0, 2, 3, 1}));
    }

    void schemesEqualTheirNaiveTwins() {
        for (const SchemeKind kind : {SchemeKind::Parallel, SchemeKind::Serial}) {
            const auto property = [kind](const Instance& instance, Random& random) {
                compareWithTwin(kind, instance, random);
            };
            forRandomShops(300, {}, property);
            forRandomShops(6, {.jobs = 150, .stages = 3, .processors = 70}, property);
        }
    }

    void nodeBoundUsesTheCompletionsAsHeads() {
        const Instance instance = shop("2 3/1 2 1/1 1 2 1 5 1/1 1 9 1 5 1");
        const std::vector<Completion> afterFirstStage{{1, 1}, {20, 0}};
        QCOMPARE(NodeBound(instance).ofStagesFrom(1, afterFirstStage), 1 + 9 + 10);
    }

    void anInterruptionDropsALargeSchedule() {
        const Instance instance(InstanceData{
            .stages = {{}, {}}, .jobs = std::vector(5000, JobData{.tasks = {{Decimal(1)}, {Decimal(2)}}})});
        for (const SchemeKind kind : {SchemeKind::Parallel, SchemeKind::Serial}) {
            const std::unique_ptr<Scheme> scheme = makeScheme(kind, instance);
            scheme->setInterruption([] { return true; });
            QVERIFY(!scheme->generate(priorityList(instance, PriorityRule::Spt)));
        }
    }

    void namingProcessorsDelaysNobody() {
        forRandomShops(300, {.jobs = 20, .processors = 9}, [](const Instance& instance, Random& random) {
            const StartTimes starts = naiveSerial(instance, randomList(random, instance.jobCount()));
            const Schedule schedule = assignProcessors(instance, starts).value();
            QVERIFY(checkSchedule(instance, schedule).empty());
            for (const ScheduledTask& task : schedule.tasks()) {
                QCOMPARE(task.start, starts.at(task.stage)[task.job]);
            }
        });
    }

    void shelvesAreValid() {
        forRandomShops(200, {}, [](const Instance& instance, Random&) {
            QVERIFY(checkSchedule(instance, stackOnShelves(instance)).empty());
        });
    }

    void processorMapEqualsAPlainArray() {
        Random random(1);
        for (const int processors : {1, 5, 63, 64, 65, 200}) {
            ProcessorMap<int> map(processors, 0);
            std::vector<int> expected(processors, 0);
            const auto anyRange = [&] {
                const int first = random.between(0, processors - 1);
                return ProcessorRange{first, random.between(1, processors - first)};
            };
            for (int value = 1; value < 300; ++value) {
                const ProcessorRange written = anyRange();
                map.set(written, value);
                std::fill_n(expected.begin() + written.first, written.count, value);
                const ProcessorRange read = anyRange();
                std::vector<int> found;
                map.forEach(read, [&](ProcessorRange part, int held) {
                    found.insert(found.end(), part.count, held);
                });
                QCOMPARE(found, std::vector(expected.begin() + read.first, expected.begin() + read.end()));
            }
        }
    }

    void neighboursArePreferred() {
        // Taking the lowest free numbers would put the long task in the middle, and split the last one.
        const Instance instance = shop("4 1/3/1 1/9 1/1 1/5 2");
        const Schedule schedule = assignProcessors(instance, naiveParallel(instance, {0, 1, 2, 3})).value();
        QCOMPARE(schedule.find(3, 0)->start, 1);
        QCOMPARE(schedule.find(3, 0)->processors.size(), 1U);
    }

    void aMirrorScheduleKeepsItsMakespan() {
        forRandomShops(300, {}, [](const Instance& instance, Random& random) {
            const Instance mirror = instance.mirror();
            for (const auto generate : {naiveParallel, naiveSerial}) {
                const StartTimes starts = generate(mirror, randomList(random, instance.jobCount()));
                const Time makespan = makespanOf(mirror, starts);
                const Schedule reflected =
                    assignProcessors(instance, reflect(instance, starts, makespan)).value();
                QVERIFY(checkSchedule(instance, reflected, {.makespan = makespan}).empty());
                QVERIFY(
                    checkSchedule(instance, shiftLeft(instance, reflected), {.makespan = makespan}).empty());
            }
        });
    }
};

CDADS_SUITE(SchemeTest, "scheme")

} // namespace cdads::testing

#include "scheme_test.moc"
