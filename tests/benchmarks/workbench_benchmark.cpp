// How long a drag's preview takes, and how well the search does around pins. Run it on a quiet machine.

#include "core/edit/constraint_edits.h"
#include "core/edit/counterparts.h"
#include "core/edit/repair.h"
#include "core/model/recipe.h"
#include "core/solve.h"
#include "tests/benchmarks/factory.h"
#include "tests/support/constrained.h"

#include <algorithm>
#include <cstdio>

namespace cdads {
namespace {

double secondsSince(std::chrono::steady_clock::time_point start) {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// Every tenth drag is dropped, so that later ones meet pins.
void measurePreviews(InstanceData given) {
    Instance before(std::move(given));
    Schedule shown = *solve(before, {.method = "cdads-plus", .timeLimit = 0.5}).schedule;
    Random random(1);
    std::vector<double> times;
    int refused = 0;
    for (int drag = 0; drag < 200; ++drag) {
        ScheduledTask task = shown.tasks()[random.next() % shown.tasks().size()];
        task.start = before.rules(task.stage)
                         .hours()
                         .nextOpen(std::max<Time>(0, task.start + random.between(-500, 500)));
        const auto start = std::chrono::steady_clock::now();
        try {
            InstanceData data = before.data();
            moveTask(data, before, task);
            Instance plan(std::move(data));
            Schedule repaired = repair(plan, before, shown);
            if (!changedTasks(plan, repaired, before, shown).empty() && drag % 10 == 0) {
                before = std::move(plan);
                shown = std::move(repaired);
            }
        } catch (const NoSchedule&) {
            ++refused;
        }
        times.push_back(1000 * secondsSince(start));
    }
    std::ranges::sort(times);
    std::printf("%6d tasks%s: median %.2f ms, longest %.2f ms, %d of 200 refused\n", before.taskCount(),
                before.hasShopRules() ? " with all shop rules" : "", times[100], times.back(), refused);
}

/// The pins come from a good schedule, so they are tight, and its makespan can be reached.
void measurePins(int jobs, int stages, int percent) {
    constexpr int instances = 4;
    int met = 0;
    double seconds = 0;
    double above = 0;
    for (std::uint64_t seed = 1; seed <= instances; ++seed) {
        const Instance plain(generateInstance({jobs, stages, RecipeType::EqualStages, seed}));
        const Result source = solve(plain, {.method = "cdads-plus", .timeLimit = 0.2});
        Random random(seed);
        const auto pinned =
            std::make_shared<const Instance>(testing::withPinsFrom(plain, *source.schedule, percent, random));
        try {
            const Result first = solve(*pinned, {.method = "rule", .timeLimit = 10});
            const Result best = solve(
                *pinned,
                {.method = "cdads-plus", .timeLimit = 1, .resume = {{pinned, first.schedule, first.bound}}});
            ++met;
            seconds = std::max(seconds, first.seconds);
            above += 100.0 * static_cast<double>(best.makespan() - source.makespan()) /
                     static_cast<double>(source.makespan());
        } catch (const NoSchedule&) {
            continue;
        }
    }
    std::printf("%4d jobs x %d stages, %2d %% pinned: %d of %d met, the slowest in %.2f s; after 1 s more, "
                "%.1f %% above the source\n",
                jobs, stages, percent, met, instances, seconds, above / std::max(met, 1));
    static_cast<void>(std::fflush(stdout));
}

} // namespace
} // namespace cdads

int main() {
    for (const int jobs : {100, 1'000}) {
        cdads::measurePreviews(cdads::generateInstance({jobs, 8, cdads::RecipeType::EqualStages, 1}));
        cdads::measurePreviews(cdads::testing::factoryWithAllRules(jobs, 8));
    }
    for (const int jobs : {10, 20, 50, 100}) {
        for (const int percent : {3, 20, 60}) {
            cdads::measurePins(jobs, 5, percent);
        }
    }
}
