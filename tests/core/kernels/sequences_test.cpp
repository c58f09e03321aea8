#include "core/generation/free_times.h"
#include "core/kernels/insertion_batch.h"
#include "core/kernels/passing_sequence.h"
#include "tests/support/checks.h"
#include "tests/support/naive.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

#include <hwy/targets.h>

namespace cdads::testing {
namespace {

using Runs = std::vector<PassingSequence::Run>;

float plainCost(const Instance& instance, const Surroundings& surroundings,
                std::span<const InsertionBatch::Price> prices, const PriorityList& order) {
    std::vector<Time> ready = surroundings.releases;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        FreeTimes free(instance.processors(stage));
        for (const JobId job : order) {
            if (const Task& task = instance.task(job, stage); !task.skipped()) {
                ready[job] = free.place(ready[job], task.duration, task.size, surroundings.busy[stage]) +
                             task.duration;
            }
        }
    }
    double cost = 0;
    for (const JobId job : order) {
        cost +=
            prices[job].perLateTick * static_cast<double>(std::max<Time>(0, ready[job] - prices[job].due)) +
            static_cast<double>(ready[job]);
    }
    return static_cast<float>(cost);
}

void walkInsertions(const Instance& instance, Random& random) {
    const Surroundings surroundings = randomSurroundings(random, instance, 9);
    std::vector<InsertionBatch::Price> prices(instance.jobCount());
    std::ranges::generate(prices, [&] {
        return InsertionBatch::Price{random.between(0, 80), 1.0 * random.between(0, 4), 1};
    });
    InsertionBatch batch(instance, surroundings, prices, 30'000, randomList(random, instance.jobCount()));
    for (int step = 0; step < 8; ++step) {
        const int from = random.between(0, instance.jobCount() - 1);
        const int first = random.between(0, instance.jobCount() - 1);
        const float cutoff = plainCost(instance, surroundings, prices, batch.order()) +
                             static_cast<float>(random.between(-20, 200));
        const InsertionBatch::Costs costs = batch.tryMoves(from, first, cutoff);
        for (int to = first; to < first + InsertionBatch::positionsAtOnce; ++to) {
            PriorityList moved = batch.order();
            moveInList(moved, from, std::min(to, instance.jobCount() - 1));
            const float expected = plainCost(instance, surroundings, prices, moved);
            QCOMPARE(costs[to - first], to < instance.jobCount() && expected < cutoff ? expected : HUGE_VALF);
        }
        batch.move(from, first);
    }
}

Time makespanOfRuns(const Instance& instance, const Runs& runs) {
    std::vector<Time> free(instance.stageCount());
    std::vector<Time> ready(instance.jobCount());
    for (const auto& [job, first, last] : runs) {
        for (StageId stage = first; stage <= last; ++stage) {
            if (const Task& task = instance.task(job, stage); !task.skipped()) {
                free[stage] = ready[job] = std::max(free[stage], ready[job]) + task.duration;
            }
        }
    }
    return std::ranges::max(free);
}

Time shortestWithJob(const Instance& instance, const Runs& runs, JobId job) {
    const StageId last = instance.stageCount() - 1;
    const auto with = [&](std::size_t position, const Runs& middle, std::size_t replaced) {
        Runs changed(runs.data(), runs.data() + position);
        changed.insert(changed.end(), middle.begin(), middle.end());
        changed.insert(changed.end(), runs.data() + position + replaced, runs.data() + runs.size());
        return makespanOfRuns(instance, changed);
    };
    Time shortest = with(runs.size(), {{job, 0, last}}, 0);
    for (std::size_t position = 0; position < runs.size(); ++position) {
        const PassingSequence::Run run = runs[position];
        shortest = std::min(shortest, with(position, {{job, 0, last}}, 0));
        for (StageId stage = run.first + 1; stage <= run.last; ++stage) {
            shortest = std::min(
                {shortest, with(position, {{job, 0, stage - 1}, run, {job, stage, last}}, 1),
                 with(position, {{run.job, run.first, stage - 1}, {job, 0, last}, {run.job, stage, run.last}},
                      1)});
        }
    }
    return shortest;
}

} // namespace

class SequencesTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void insertionsCostWhatAPlainTimingCosts() {
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            forRandomShops(25, {.jobs = 24}, walkInsertions);
        }
    }

    void aJobGoesBackWhereNoWayIsShorter() {
        int passes = 0;
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            forRandomShops(25, {.jobs = 12, .stages = 7, .processors = 1, .duration = 40},
                           [&](const Instance& instance, Random& random) {
                               PassingSequence sequence(instance, randomList(random, instance.jobCount()));
                               for (int step = 0; step < 12; ++step) {
                                   const JobId job = random.between(0, instance.jobCount() - 1);
                                   sequence.remove(job);
                                   const Time expected = shortestWithJob(instance, sequence.runs(), job);
                                   QCOMPARE(sequence.insertAtBest(job, random.between(0, 20)), expected);
                                   QCOMPARE(sequence.timetable().makespan, expected);
                                   passes += std::ssize(sequence.runs()) > instance.jobCount() ? 1 : 0;
                               }
                           });
        }
        QVERIFY(passes > 50);
    }
};

CDADS_SUITE(SequencesTest, "sequences")

} // namespace cdads::testing

#include "sequences_test.moc"
