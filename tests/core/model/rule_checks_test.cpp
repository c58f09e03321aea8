#include "core/model/checker.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/naive_rules.h"
#include "tests/support/shop_rules.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

#include <set>

namespace cdads::testing {
namespace {

/// One task moves a little, or to other processors. Mostly its end follows, so that a subtler rule decides.
Schedule slightlyDamaged(const Instance& instance, const Schedule& schedule, Random& random) {
    std::vector tasks(schedule.tasks().begin(), schedule.tasks().end());
    ScheduledTask& task = tasks[random.next() % tasks.size()];
    std::vector<int> held = processorsIn(task.processors);
    if (random.between(0, 2) == 0) {
        const std::size_t size = held.size();
        held = randomList(random, instance.processors(task.stage));
        held.resize(size);
        std::ranges::sort(held);
        task.processors = rangesOf(held);
    } else {
        task.start += random.between(-3, 3);
    }
    const NaiveRules naive(instance);
    task.end = naive.endOf(task.stage, task.start, naive.duration({task.job, task.stage}, held).value_or(1)) +
               (random.between(0, 9) == 0 ? random.between(-1, 1) : 0);
    return Schedule(std::move(tasks));
}

} // namespace

class RuleChecksTest : public QObject {
    Q_OBJECT

private slots:
    void bothCheckersAgreeOnValidAndDamagedSchedules() {
        std::set<BrokenRule> soleFaults;
        int stillValid = 0;
        forRandomShops(
            200, {.jobs = 6, .stages = 3, .processors = 3}, [&](const Instance& plain, Random& random) {
                InstanceData data = withShopRules(withDatesAndDowntime(plain, random), random);
                data.now = Decimal(std::max(0, random.between(-6, 6)));
                const Instance unpinned(data);
                const Schedule schedule = randomScheduleWithShopRules(unpinned, random);
                data = withPinsFrom(unpinned, schedule, 15, random);
                const Instance instance(data);
                QVERIFY(checkSchedule(instance, schedule).empty() && obeysShopRules(instance, schedule));

                data.now = Decimal(data.now.digits() + random.between(1, 6));
                const Instance later(data);
                QCOMPARE(checkSchedule(later, schedule).empty(), obeysShopRules(later, schedule));
                for (int trial = 0; trial < 20 && instance.taskCount() > 0; ++trial) {
                    const Schedule damaged = slightlyDamaged(instance, schedule, random);
                    const std::vector<Violation> faults = checkSchedule(instance, damaged);
                    QCOMPARE(faults.empty(), obeysShopRules(instance, damaged));
                    stillValid += faults.empty() ? 1 : 0;
                    if (faults.size() == 1) {
                        soleFaults.insert(faults.front().rule);
                    }
                }
            });
        QVERIFY(stillValid > 100);
        for (const BrokenRule rule :
             {BrokenRule::UnableProcessor, BrokenRule::NoRoomForChangeover, BrokenRule::OutsideShifts,
              BrokenRule::StartsTooEarly, BrokenRule::WrongDuration, BrokenRule::InDowntime}) {
            QVERIFY(soleFaults.contains(rule));
        }
    }

    void bothBruteForcesAgreeWithoutShopRules() {
        forRandomShops(
            25, {.jobs = 4, .stages = 2, .processors = 2}, [](const Instance& plain, Random& random) {
                const Instance dated(withDatesAndDowntime(plain, random));
                const Instance instance(withPinsFrom(dated, randomSchedule(dated, random), 20, random));
                QVERIFY(bruteForceWithShopRules(instance, Objective::Tardiness) ==
                        bruteForceScore(instance, Objective::Tardiness));
            });
    }

    void noScheduleBeatsTheBruteForce() {
        forRandomShops(
            40, {.jobs = 4, .stages = 2, .processors = 2}, [](const Instance& plain, Random& random) {
                const Instance unpinned(withShopRules(withDatesAndDowntime(plain, random), random));
                const Schedule schedule = randomScheduleWithShopRules(unpinned, random);
                const Score score = scoreOf(unpinned, schedule, Objective::Tardiness);
                QVERIFY(!(score < bruteForceWithShopRules(unpinned, Objective::Tardiness)));
                const Instance allPinned(withPinsFrom(unpinned, schedule, 100, random));
                QVERIFY(!(score < bruteForceWithShopRules(allPinned, Objective::Tardiness)));
            });
    }
};

CDADS_SUITE(RuleChecksTest, "rule_checks")

} // namespace cdads::testing

#include "rule_checks_test.moc"
