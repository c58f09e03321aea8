#include "core/bounds/work_bound.h"
#include "core/generation/filling_scheme.h"
#include "core/model/recipe.h"
#include "tests/support/checks.h"
#include "tests/support/naive.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {

class FillingSchemeTest : public QObject {
    Q_OBJECT

private slots:
    void anyRuleGivesAValidTimetable() {
        forRandomShops(300, {.jobs = 30, .processors = 9}, [](const Instance& instance, Random& random) {
            FillingRule rule = queueBuildingRule(instance, random.between(0, 20));
            rule.outwards = random.between(-3, 3);
            rule.overhang = random.between(0, 5);
            const Timetable timetable = fillStages(instance, rule).value();
            QVERIFY(isFeasible(instance, timetable.starts));
            QCOMPARE(timetable.makespan, makespanOf(instance, timetable.starts));
        });
    }

    void ranksJobsWithTheirWorkAtTheEndFirst() {
        const Instance instance = shop("3 2/2 2/9 2 1 2/5 2 5 2/1 2 9 2");
        QCOMPARE(rankJobs(instance, queueBuildingRule(instance, 1)), (PriorityList{2, 1, 0}));
    }

    void leavesAProcessorIdleForAWiderTask() {
        // Two tasks are within reach. At time 1 the one of 50 would fit, but it would keep the one of size 2
        // waiting.
        const Instance instance = shop("5 1/5/20 3/1 1/2 1/50 1/9 2");
        FillingRule rule = queueBuildingRule(instance, 9);
        rule.rampUp = 0;
        const Timetable timetable = fillStages(instance, rule).value();
        QCOMPARE(timetable.starts.at(0)[4], 2);
        QCOMPARE(timetable.starts.at(0)[3], 11);
    }
};

CDADS_SUITE(FillingSchemeTest, "filling_scheme")

} // namespace cdads::testing

#include "filling_scheme_test.moc"
