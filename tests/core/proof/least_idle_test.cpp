#include "core/bounds/work_bound.h"
#include "core/generation/free_times.h"
#include "core/problems/plain/ends_prover.h"
#include "core/proof/least_idle.h"
#include "tests/support/checks.h"
#include "tests/support/naive.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

#include <set>

namespace cdads::testing {
namespace {

/// By trying every start order at every stage up to the question's.
Time bruteForceIdle(const Instance& instance, const IdleQuestion& question) {
    std::set<std::vector<Time>> fronts{std::vector<Time>(instance.jobCount())};
    for (StageId stage = 0; stage <= question.stage; ++stage) {
        std::set<std::vector<Time>> next;
        PriorityList order = priorityList(instance, PriorityRule::Spt);
        std::ranges::sort(order);
        do {
            for (std::vector<Time> ready : fronts) {
                FreeTimes free(instance.processors(stage));
                for (const JobId job : order) {
                    const Task& task = instance.task(job, stage);
                    ready[job] = task.skipped()
                                     ? ready[job]
                                     : free.place(ready[job], task.duration, task.size) + task.duration;
                }
                next.insert(ready);
            }
        } while (std::ranges::next_permutation(order).found);
        fronts = std::move(next);
    }
    Time least = never;
    for (const std::vector<Time>& ends : fronts) {
        Time idle = question.horizon * question.weights.capacity;
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            const Task& task = instance.task(job, question.stage);
            for (Time tick = ends[job] - task.duration; tick < std::min(ends[job], question.horizon);
                 ++tick) {
                idle -= question.weights.ofSize[task.size];
            }
        }
        least = std::min(least, idle);
    }
    return least;
}

} // namespace

class LeastIdleTest : public QObject {
    Q_OBJECT

private slots:
    void equalsBruteForce() {
        int beyondTheHead = 0;
        forRandomShops(400, {.jobs = 4, .stages = 3}, [&](const Instance& instance, Random& random) {
            const StageId stage = random.between(0, instance.stageCount() - 1);
            const std::vector<SizeWeights> all = promisingWeights(instance, stage);
            if (all.empty()) {
                return;
            }
            const IdleQuestion question{stage, all[random.next() % all.size()], random.between(1, 30)};
            const LeastIdle least = leastIdle(instance, question, {}).value();
            QCOMPARE(least.idle, bruteForceIdle(instance, question));
            beyondTheHead += least.opening.jobs.size() > 2 ? 1 : 0;
        });
        QVERIFY(beyondTheHead > 40);
    }

    void givesNoAnswerWhenInterrupted() {
        const Instance instance = shop("2 2/1 1/3 1 4 1/5 1 2 1");
        const IdleQuestion question{1, {{0, 1}, 1}, 12};
        QCOMPARE(leastIdle(instance, question, {})->idle, 6);
        QVERIFY(!leastIdle(instance, question, [asked = 0]() mutable { return ++asked > 2; }));
    }

    void bothEndsNeverExceedTheOptimum() {
        int aboveTheWorkBound = 0;
        forRandomShops(400, {.jobs = 4, .stages = 3}, [&](const Instance& instance, Random& random) {
            const Instance mirror = instance.mirror();
            const Time quick = strongestQuickBound(instance).value;
            const Budget budget({}, {}, {});
            RoundState round{.makespan = never, .bound = quick};
            Stint stint(budget, {}, round, 1);
            const Timetable known = randomTimetable(random, instance);
            EndsProver prover({instance, mirror}, quick);
            prover.work(known, stint);
            QVERIFY(!prover.hasWorkLeft() && stint.bound() <= bruteForceOptimum(instance));
            QVERIFY(isFeasible(instance, prover.withBestEnds(known).value_or(known).starts));
            if (const std::optional<LowerBound> bound = stint.takeFindings().bound) {
                VERIFY_CONTAINS(describe(*bound, instance).c_str(),
                                "in any order of the first and last jobs");
                ++aboveTheWorkBound;
            }
        });
        QVERIFY(aboveTheWorkBound > 30);
    }
};

CDADS_SUITE(LeastIdleTest, "least_idle")

} // namespace cdads::testing

#include "least_idle_test.moc"
