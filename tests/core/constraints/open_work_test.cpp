#include "core/constraints/general_bounds.h"
#include "core/constraints/open_work.h"
#include "core/constraints/priced_bound.h"
#include "core/model/checker.h"
#include "tests/support/checks.h"
#include "tests/support/constrained.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cdads::testing {

class OpenWorkTest : public QObject {
    Q_OBJECT

private slots:
    void theOrdersOfAValidScheduleGiveOneThatIsNoWorse() {
        int named = 0;
        int unnamed = 0;
        forRandomShops(500, {.jobs = 14}, [&](const Instance& plain, Random& random) {
            const Instance dated(withDatesAndDowntime(plain, random));
            const Schedule source = randomSchedule(dated, random);
            const Instance instance(withPinsFrom(dated, source, random.between(0, 50), random));
            const FixedWork fixed(instance);
            const std::unique_ptr<OpenWork> work = OpenWork::of(fixed, Objective::Tardiness);
            if (!work) {
                return;
            }
            Score before = scoreOf(instance, source, Objective::Tardiness);
            Timetable timetable = work->timetableOf(source);
            for (int pass = 0; pass < 2; ++pass) {
                timetable = justifyWithin(work->pieces(), work->surroundings(), timetable).value();
                const Score score = work->scoreOf(work->endsOf(timetable));
                QVERIFY(score.miss == 0 && score.tardiness <= before.tardiness &&
                        score.makespan <= before.makespan);
                if (work->namingFailures(timetable) == 0) {
                    const Schedule published = work->publish(timetable);
                    QVERIFY(checkSchedule(instance, published).empty());
                    QVERIFY(scoreOf(instance, published, Objective::Tardiness) == score);
                    named += work->mayLackNames() ? 1 : 0;
                } else {
                    ++unnamed;
                }
                before = score;
                timetable = work->latest(timetable, {}).value();
            }
        });
        QVERIFY2(named > 3 * unnamed && unnamed > 0, qPrintable(QString("%1 %2").arg(named).arg(unnamed)));
    }

    void twoBreakdownsCanLeaveRoomInNumberOnly() {
        InstanceData data = shop("1 1/2/10 1").data();
        data.stages[0].downtime = {{0, Decimal(1), Decimal(3)}, {1, Decimal(6), Decimal(8)}};
        const Instance instance(data);
        const FixedWork fixed(instance);
        const std::unique_ptr<OpenWork> work = OpenWork::of(fixed, Objective::Makespan);
        Timetable timetable{StartTimes(work->pieces()), 10};
        QCOMPARE(work->namingFailures(timetable), 1);
        timetable.starts.at(0)[0] = 3;
        QCOMPARE(work->namingFailures(timetable), 0);
    }

    void pricesNeverLiftTheBoundAboveTheOptimum() {
        int aboveTheQuickBound = 0;
        forRandomShops(
            150, {.jobs = 4, .stages = 2, .processors = 3}, [&](const Instance& plain, Random& random) {
                InstanceData data = withDatesAndDowntime(plain, random);
                for (JobData& job : data.jobs) {
                    job.due = Decimal(random.between(-5, 20));
                }
                const Instance dated(data);
                const Instance small(withPinsFrom(dated, randomSchedule(dated, random), 10, random));
                const Score best = bruteForceScore(small, Objective::Tardiness);
                // In the finer ticks, a period and a step of the grid span many.
                for (const int decimals : {0, 3}) {
                    const Instance instance(small.data(), TimeScale(decimals));
                    const Time ticks = instance.scale().toTicks(Decimal(1));
                    const FixedWork fixed(instance);
                    if (const std::unique_ptr<OpenWork> work = OpenWork::of(fixed, Objective::Tardiness)) {
                        PricedBound prices(*work, best.makespan * ticks * random.between(1, 4) / 3);
                        for (int step = 0; step < 60; ++step) {
                            prices.adjustPrices(2 * best.tardiness * ticks);
                        }
                        const Time bound = prices.bound().value();
                        QVERIFY(bound <= best.tardiness * ticks);
                        aboveTheQuickBound += bound > tardinessBound(fixed) ? 1 : 0;
                    }
                }
            });
        QVERIFY2(aboveTheQuickBound > 40, qPrintable(QString::number(aboveTheQuickBound)));
    }
};

CDADS_SUITE(OpenWorkTest, "open_work")

} // namespace cdads::testing

#include "open_work_test.moc"
