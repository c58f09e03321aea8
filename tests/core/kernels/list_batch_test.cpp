#include "core/generation/parallel_scheme.h"
#include "core/kernels/list_batch.h"
#include "tests/support/checks.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

#include <hwy/targets.h>

namespace cdads::testing {
namespace {

/// Returns whether the batch took the shop at all.
bool compareWithPlainScheme(const Instance& instance, Random& random) {
    ParallelScheme plain(instance);
    const Time typical = plain.generate(randomList(random, instance.jobCount())).value();
    const Time cutoff = random.between(0, 1) == 0 ? typical : 2 * typical + 1;
    const ListBatch batch(instance);
    if (batch.capacity(cutoff) == 0) {
        return false;
    }
    std::vector<ListBatch::Entry> entries(random.between(1, static_cast<int>(batch.capacity(cutoff))));
    for (ListBatch::Entry& entry : entries) {
        entry.list = randomList(random, instance.jobCount());
        entry.watchedBegin = random.between(0, instance.jobCount() - 1);
        entry.watchedEnd =
            random.between(entry.watchedBegin + 1, std::min(entry.watchedBegin + 3, instance.jobCount()));
    }
    batch.evaluate(entries, cutoff);
    [&] {
        for (ListBatch::Entry& entry : entries) {
            QCOMPARE(entry.makespan, plain.generate(entry.list, cutoff).value_or(cutoff));
            // Putting the watched jobs behind all that are not their rivals must change nothing.
            const auto at = [&](int position) { return entry.list.begin() + position; };
            std::rotate(at(entry.watchedBegin), at(entry.watchedEnd), at(entry.firstRival));
            QCOMPARE(entry.makespan, plain.generate(entry.list, cutoff).value_or(cutoff));
        }
    }();
    return true;
}

} // namespace

class ListBatchTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void equalsThePlainScheme_data() {
        QTest::addColumn<qint64>("target");
        QTest::addColumn<int>("duration");
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            // Narrow lanes, the edge between the two, and wide lanes.
            for (const int duration : {9, 2500, 30'000'000}) {
                if (target != HWY_SCALAR && target != HWY_EMU128) {
                    QTest::addRow("%s, up to %d", hwy::TargetName(target), duration)
                        << qint64{target} << duration;
                }
            }
        }
    }

    void equalsThePlainScheme() {
        QFETCH(qint64, target);
        QFETCH(int, duration);
        hwy::SetSupportedTargetsForTest(target);
        int taken = 0;
        forRandomShops(60, {.jobs = 24, .processors = 6, .duration = duration},
                       [&](const Instance& instance, Random& random) {
                           taken += compareWithPlainScheme(instance, random) ? 1 : 0;
                       });
        QVERIFY(taken >= 15);
    }

    void declinesTimesThatNoLaneHolds() {
        const Instance instance = shop("2 1/1/1000000000 1/1000000000 1");
        QCOMPARE(ListBatch(instance).capacity(2'000'000'000), 0U);
        QCOMPARE(ListBatch(instance).capacity(never), 0U);
    }
};

CDADS_SUITE(ListBatchTest, "list_batch")

} // namespace cdads::testing

#include "list_batch_test.moc"
