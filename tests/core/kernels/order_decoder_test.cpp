#include "core/generation/free_times.h"
#include "core/kernels/order_decoder.h"
#include "core/search/order_moves.h"
#include "tests/support/checks.h"
#include "tests/support/naive.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

#include <hwy/targets.h>

namespace cdads::testing {
namespace {

void applyPlainly(const OrderMove& move, Window& window) {
    for (StageId stage = move.firstStage; stage <= move.lastStage; ++stage) {
        std::vector<int>& order = window.stages[stage].order;
        const auto job = std::ranges::find(order, move.job);
        const auto other = std::ranges::find(order, move.other);
        if (job == order.end() || other == order.end()) {
            continue;
        }
        if (move.kind == OrderMove::Kind::Swap) {
            std::iter_swap(job, other);
        } else if (move.kind == OrderMove::Kind::Before && job > other) {
            std::rotate(other, job, job + 1);
        } else if (move.kind == OrderMove::Kind::After && job < other) {
            std::rotate(job, job + 1, other + 1);
        }
    }
}

Time decodePlainly(const Window& window) {
    Time makespan = window.leastMakespan;
    std::vector<Time> ready = window.ready;
    for (const Window::Stage& stage : window.stages) {
        FreeTimes free(static_cast<int>(stage.freeFrom.size()));
        for (auto time = stage.freeFrom.rbegin(); time != stage.freeFrom.rend(); ++time) {
            free.place(0, *time, 1);
        }
        for (const int job : stage.order) {
            const Window::Slot& slot = stage.tasks[job];
            ready[job] = free.place(ready[job], slot.duration, slot.size) + slot.duration;
            makespan = std::max(makespan, ready[job] + slot.tail);
        }
        for (std::size_t processor = 0; processor < stage.neededFor.size(); ++processor) {
            makespan = std::max(makespan, free.times()[processor] + stage.neededFor[processor]);
        }
    }
    return makespan;
}

OrderMove randomMove(Random& random, const Window& window) {
    const int jobs = static_cast<int>(window.jobs.size());
    const int lastStage = static_cast<int>(window.stages.size()) - 1;
    const int job = random.between(0, jobs - 1);
    const StageId firstStage = random.between(0, lastStage);
    return {job, (job + random.between(1, jobs - 1)) % jobs,
            static_cast<OrderMove::Kind>(random.between(0, 2)), firstStage,
            random.between(firstStage, lastStage)};
}

void walkBesidePlainDecoder(const Instance& instance, Random& random, int& accepted, int& givenUp) {
    const int begin = random.between(0, instance.jobCount() / 2);
    const WindowCut cut(instance, randomTimetable(random, instance), begin,
                        random.between(begin + 1, instance.jobCount()));
    Window plain = cut.window();
    const Time horizon = decodePlainly(plain) * random.between(9, 16) / 8 + 1;
    const std::unique_ptr<OrderDecoder> decoder = makeOrderDecoder(cut.window(), horizon);
    QCOMPARE(decoder->makespan(), decodePlainly(plain));
    for (int step = 0; step < 40 && plain.jobs.size() > 1; ++step) {
        const OrderMove move = randomMove(random, plain);
        Window moved = plain;
        applyPlainly(move, moved);
        const Time expected = decodePlainly(moved);
        const Time cutoff = std::max(decoder->makespan() + 1, expected + random.between(0, 2));
        QCOMPARE(decoder->tryMove(move, cutoff), expected < std::min(cutoff, horizon) ? expected : never);
        if (expected >= std::min(cutoff, horizon)) {
            ++givenUp;
        } else if (random.between(0, 3) > 0) {
            decoder->accept();
            plain = std::move(moved);
            ++accepted;
        }
    }
    std::vector<Time> ends;
    decoder->copyEnds(ends);
    const Timetable joined = cut.rejoin(ends, decoder->makespan());
    QVERIFY(isFeasible(instance, joined.starts));
    QVERIFY(makespanOf(instance, joined.starts) <= decodePlainly(plain));
}

void walkWithinSurroundings(const Instance& instance, Random& random, int duration, int& late) {
    const Surroundings surroundings = randomSurroundings(random, instance, duration);
    const Timetable timetable =
        justifyWithin(instance, surroundings, randomTimetable(random, instance)).value();
    const int begin = random.between(0, instance.jobCount() / 2);
    const std::optional<StageId> timedBy = random.between(0, 1) == 0 ? std::optional(0) : std::nullopt;
    Window window =
        WindowCut(instance, surroundings, timetable, {begin, instance.jobCount(), timedBy}).window();
    window.dates.resize(window.jobs.size());
    for (Window::Dates& dates : window.dates) {
        dates = {timetable.makespan * random.between(-2, 9) / 8,
                 timetable.makespan * random.between(0, 20) / 8, random.between(0, 1000)};
    }
    const std::unique_ptr<OrderDecoder> decoder = makeOrderDecoder(window, timetable.makespan * 9 / 8 + 1);
    QVERIFY(agreesWithPlainDecoding(window, *decoder, decoder->lateness()));
    for (int step = 0; step < 20 && window.jobs.size() > 1; ++step) {
        if (decoder->tryMove(randomMove(random, window), never) != never && random.between(0, 3) > 0) {
            const Lateness lateness = decoder->lateness();
            decoder->accept();
            QVERIFY(agreesWithPlainDecoding(window, *decoder, lateness));
            late += lateness.tardiness > 0 && lateness.miss > 0 ? 1 : 0;
        }
    }
}

} // namespace

class OrderDecoderTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void equalsThePlainDecoder_data() {
        QTest::addColumn<qint64>("target");
        QTest::addColumn<int>("duration");
        QTest::addColumn<int>("processors");
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            // Each width of lane and the edges between them; stages within one vector and beyond it.
            for (const int duration : {9, 4000, 300'000'000, 1'000'000'000}) {
                for (const int processors : {5, 17, 70}) {
                    QTest::addRow("%s, up to %d on %d", hwy::TargetName(target), duration, processors)
                        << qint64{target} << duration << processors;
                }
            }
        }
    }

    void equalsThePlainDecoder() {
        QFETCH(qint64, target);
        QFETCH(int, duration);
        QFETCH(int, processors);
        hwy::SetSupportedTargetsForTest(target);
        int accepted = 0;
        int givenUp = 0;
        forRandomShops(25, {.jobs = 16, .processors = processors, .duration = duration},
                       [&](const Instance& instance, Random& random) {
                           walkBesidePlainDecoder(instance, random, accepted, givenUp);
                       });
        QVERIFY(accepted > 100 && givenUp > 20);

        int late = 0;
        forRandomShops(15, {.jobs = 16, .processors = processors, .duration = duration},
                       [&](const Instance& instance, Random& random) {
                           walkWithinSurroundings(instance, random, duration, late);
                       });
        QVERIFY(late > 20);
    }
};

CDADS_SUITE(OrderDecoderTest, "order_decoder")

} // namespace cdads::testing

#include "order_decoder_test.moc"
