#include "core/generation/free_times.h"
#include "core/generation/job_sequence.h"
#include "core/problems/plain/two_way_shop.h"
#include "tests/support/checks.h"
#include "tests/support/naive.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {
namespace {

Time flowShopMakespan(const Instance& instance, const PriorityList& jobs) {
    std::vector<Time> done(instance.stageCount(), 0);
    for (const JobId job : jobs) {
        Time ready = 0;
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            if (const Task& task = instance.task(job, stage); !task.skipped()) {
                ready = done[stage] = std::max(ready, done[stage]) + task.duration;
            }
        }
    }
    return std::ranges::max(done);
}

void insertBesideEveryPosition(const Instance& instance, JobSequence& sequence, JobId job, Random& random) {
    const int length = static_cast<int>(sequence.jobs().size());
    std::vector<Time> makespans;
    for (int position = 0; position <= length; ++position) {
        PriorityList tried = sequence.jobs();
        tried.insert(tried.begin() + position, job);
        makespans.push_back(flowShopMakespan(instance, tried));
    }
    const JobSequence::Insertion best = sequence.bestInsertion(job, random.between(0, length));
    sequence.insert(job, random.between(0, length));
    QCOMPARE(best.makespan, std::ranges::min(makespans));
    QCOMPARE(makespans[best.position], best.makespan);
}

} // namespace

class TimetableTest : public QObject {
    Q_OBJECT

private slots:
    void aTaskTakesTheProcessorsThatBecameFreeLast() {
        FreeTimes free(3);
        QCOMPARE(free.place(0, 5, 1), 0);
        QCOMPARE(free.place(6, 2, 2), 6);
        QCOMPARE(free.times(), (std::vector<Time>{0, 8, 8}));
        QCOMPARE(free.place(0, 1, 2), 8);
    }

    void justifyingEitherWayNeverLengthens() {
        int shortened = 0;
        forRandomShops(300, {.jobs = 12}, [&](const Instance& instance, Random& random) {
            const Instance mirror = instance.mirror();
            const TwoWayShop both{instance, mirror};
            const Timetable first = randomTimetable(random, instance);
            const Timetable late = justify(mirror, both.turnedTo(Direction::Backward, first)).value();
            QVERIFY(isFeasible(mirror, late.starts));
            const Timetable early = justify(instance, both.forwardFrom(Direction::Backward, late)).value();
            QVERIFY(isFeasible(instance, early.starts));
            QCOMPARE(early.makespan, makespanOf(instance, early.starts));
            QVERIFY(early.makespan <= late.makespan && late.makespan <= first.makespan);
            shortened += early.makespan < first.makespan ? 1 : 0;
        });
        QVERIFY(shortened > 10);
    }

    void theBestInsertionIsThatOfTryingEachPosition() {
        forRandomShops(100, {.jobs = 10, .processors = 1}, [](const Instance& instance, Random& random) {
            JobSequence sequence(instance);
            sequence.assign(randomList(random, instance.jobCount()));
            for (int step = 0; step < 10; ++step) {
                const JobId first = sequence.remove(random.between(0, instance.jobCount() - 1));
                const JobId second = sequence.remove(random.between(0, instance.jobCount() - 2));
                insertBesideEveryPosition(instance, sequence, first, random);
                insertBesideEveryPosition(instance, sequence, second, random);
            }
            const Timetable timetable = sequence.timetable();
            QVERIFY(isFeasible(instance, timetable.starts));
            QCOMPARE(timetable.makespan, makespanOf(instance, timetable.starts));
            QCOMPARE(timetable.makespan, flowShopMakespan(instance, sequence.jobs()));
        });
    }

    void wideTasksMakeAFlowShop() {
        QVERIFY(runsOneTaskAtATime(shop("2 1/5/4 3/4 3")));
        QVERIFY(!runsOneTaskAtATime(shop("2 1/5/4 3/4 2")));
    }
};

CDADS_SUITE(TimetableTest, "timetable")

} // namespace cdads::testing

#include "timetable_test.moc"
