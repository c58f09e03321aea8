// How much the leaf screen gains, and how soon a stop returns a schedule. Run it on a quiet machine.

#include "core/model/random.h"
#include "core/model/recipe.h"
#include "core/solve.h"

#include <cstdio>
#include <future>
#include <thread>

namespace cdads {
namespace {

void compareScreenWithPlainScheme() {
    std::printf("Leaves a second, Type 2     plain    screen\n");
    for (const auto& [jobs, stages] : {std::pair{20, 5}, {50, 5}, {50, 8}, {100, 2}, {100, 8}, {400, 5}}) {
        const Instance instance(generateInstance({jobs, stages, RecipeType::EqualStages, 2}));
        const auto rate = [&](bool pruning) {
            const Result result = solve(instance, {.evaluations = 100'000, .search = {.pruning = pruning}});
            return static_cast<double>(result.evaluations) / result.seconds;
        };
        const double plain = rate(false);
        std::printf("%4d jobs x %d stages    %9.0f %8.1fx\n", jobs, stages, plain, rate(true) / plain);
    }
}

/// Every stage has that many processors, and tasks hold up to `widest` of them.
Instance shopOf(int jobs, int stages, int processors, int widest) {
    InstanceData data = generateInstance({jobs, stages, RecipeType::EqualStages, 1});
    Random random(1);
    data.stages.assign(stages, {.processors = processors});
    for (JobData& job : data.jobs) {
        for (TaskData& task : job.tasks) {
            task.size = random.between(1, widest);
        }
    }
    return Instance(std::move(data));
}

double millisecondsToStop(const Instance& instance, SchemeKind scheme, int afterMs) {
    const std::stop_source stop;
    if (afterMs == 0) {
        stop.request_stop();
    }
    auto running = std::async(std::launch::async, [&] {
        return solve(instance, {.search = {.scheme = scheme}}, nullptr, stop.get_token());
    });
    std::this_thread::sleep_for(std::chrono::milliseconds(afterMs));
    const auto requested = std::chrono::steady_clock::now();
    stop.request_stop();
    running.wait();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - requested).count();
}

void measureStops() {
    std::printf("\nLongest wait after a stop, of 16 moments and 2 schemes\n");
    for (const auto& [jobs, stages, processors, widest] : {std::array{100, 8, 5, 5},
                                                           {500, 100, 5, 5},
                                                           {2000, 20, 5, 5},
                                                           {10'000, 20, 5, 5},
                                                           {10'000, 20, 1000, 1},
                                                           {10'000, 20, 1000, 1000}}) {
        const Instance instance = shopOf(jobs, stages, processors, widest);
        double longest = 0;
        for (int moment = 0; moment < 16; ++moment) {
            for (const SchemeKind scheme : {SchemeKind::Parallel, SchemeKind::Serial}) {
                longest = std::max(longest, millisecondsToStop(instance, scheme, moment * moment));
            }
        }
        std::printf("%5d jobs x %3d stages of %4d processors, sizes to %4d: %6.1f ms\n", jobs, stages,
                    processors, widest, longest);
    }
}

} // namespace
} // namespace cdads

int main() {
    cdads::compareScreenWithPlainScheme();
    cdads::measureStops();
}
