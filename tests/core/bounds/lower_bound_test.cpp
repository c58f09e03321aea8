#include "core/bounds/lower_bound.h"
#include "core/solve.h"
#include "tests/support/checks.h"
#include "tests/support/naive.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {

class LowerBoundTest : public QObject {
    Q_OBJECT

private slots:
    void namesTheDecidingTerm() {
        const LowerBound job = paperBound(shop("2 2/2 2/1 1 1 1/9 1 9 1"));
        QCOMPARE(job.value, 18);
        QCOMPARE(job.term, BoundTerm::LongestJob);
        QCOMPARE(job.job, 1);

        const Instance busy = shop("3 2/3 3/1 1 5 1/2 1 5 1/3 1 5 2");
        QCOMPARE(paperBound(busy).value, 1 + 7);
        QCOMPARE(paperBound(shop("4 2/4 3/1 1 5 1/2 1 5 1/2 1 5 1/2 1 5 1")).term, BoundTerm::Workload);

        const Instance wide = shop("3 3/4 5 4/2 1 5 3 1 1/3 1 6 3 4 1/3 1 7 3 4 1");
        QCOMPARE(paperBound(wide).term, BoundTerm::WideTasks);
        QCOMPARE(describe(paperBound(wide), wide), "Stage 2 needs 18 for tasks too wide to run side by side "
                                                   "(M2), with at least 2 before and 1 after");
    }

    void countsHalfWidthTasksByHalfRoundedUp() {
        const StageBound bound = stageBound(shop("4 1/4/3 2/3 2/3 2/10 3"), 0, HeadsAndTails::OfAllJobs);
        QCOMPARE(bound.wideTasks, 10 + 5);
        QCOMPARE(bound.workload, 12);
        QCOMPARE(bound.longestTask, 10);
    }

    void bestBoundLeavesOutSkippingJobs() {
        const Instance instance = shop("3 2/3 1/5 1 4 1/5 1 4 1/1 1 0 1");
        QCOMPARE(paperBound(instance).value, 9);
        QCOMPARE(bestQuickBound(instance).value, 13);
    }

    void bestBoundRoundsUpToTheCommonStep() {
        const Instance instance = shop("3 1/2/2.5 1/2.5 1/2.5 1");
        QCOMPARE(paperBound(instance).value, 38);
        QCOMPARE(bestQuickBound(instance).value, 50);
    }

    void noBoundExceedsTheOptimumAndNoScheduleBeatsIt() {
        int proofs = 0;
        forRandomShops(300, {.jobs = 4, .stages = 3, .processors = 4, .duration = 6},
                       [&](const Instance& instance, Random&) {
                           const Time optimum = bruteForceOptimum(instance);
                           QVERIFY(paperBound(instance).value <= bestQuickBound(instance).value);
                           QVERIFY(bestQuickBound(instance).value <= optimum);
                           for (const SchemeKind scheme : {SchemeKind::Parallel, SchemeKind::Serial}) {
                               const Result result = solve(instance, {.search = {.scheme = scheme}});
                               QVERIFY(result.makespan() >= optimum);
                               QVERIFY(!result.optimal() || result.makespan() == optimum);
                               proofs += result.optimal() ? 1 : 0;
                           }
                       });
        QVERIFY(proofs > 100 && proofs < 600);
    }

    void theMirrorHasTheSameOptimumAndBound() {
        forRandomShops(100, {.jobs = 4, .stages = 3, .processors = 4, .duration = 6},
                       [](const Instance& instance, Random&) {
                           QCOMPARE(bruteForceOptimum(instance.mirror()), bruteForceOptimum(instance));
                           QCOMPARE(paperBound(instance.mirror()).value, paperBound(instance).value);
                       });
    }
};

CDADS_SUITE(LowerBoundTest, "lower_bound")

} // namespace cdads::testing

#include "lower_bound_test.moc"
