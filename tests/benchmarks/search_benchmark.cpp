// How much the leaf screen gains, and how well a stop and a time limit hold. Run it on a quiet machine.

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

double millisecondsToStop(const Instance& instance, const SolveOptions& options, int afterMs) {
    const std::stop_source stop;
    if (afterMs == 0) {
        stop.request_stop();
    }
    auto running =
        std::async(std::launch::async, [&] { return solve(instance, options, nullptr, stop.get_token()); });
    std::this_thread::sleep_for(std::chrono::milliseconds(afterMs));
    const auto requested = std::chrono::steady_clock::now();
    stop.request_stop();
    running.wait();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - requested).count();
}

/// The most that CDADS+ takes beyond a time limit and a tenth.
double millisecondsLate(const Instance& instance, Objective objective) {
    double latest = 0;
    for (const double limit : {0.01, 0.1, 0.2, 0.4, 1.0}) {
        latest = std::max(
            latest,
            solve(instance, {.method = "cdads-plus", .timeLimit = limit, .objective = objective}).seconds -
                1.1 * limit);
    }
    return 1000 * latest;
}

/// Due dates that many jobs miss, and a breakdown at each stage.
Instance withDueDatesAndDowntime(const Instance& plain) {
    InstanceData data = plain.data();
    const auto horizon = static_cast<int>(bestQuickBound(plain).value);
    Random random(1);
    for (JobData& job : data.jobs) {
        job.due = Decimal(random.between(0, horizon));
    }
    for (StageData& stage : data.stages) {
        stage.downtime = {{0, Decimal(horizon / 3), Decimal(horizon / 2)}};
    }
    return Instance(std::move(data));
}

void measureConstrainedStops() {
    std::printf("\nWith due dates and downtime\n");
    for (const auto& [jobs, stages] : {std::pair{12, 8}, {28, 5}, {100, 8}, {1000, 8}, {10'000, 20}}) {
        const Instance instance = withDueDatesAndDowntime(shopOf(jobs, stages, 5, 5));
        for (const Objective objective : {Objective::Makespan, Objective::Tardiness}) {
            double plus = 0;
            for (int moment = 0; moment < 16; ++moment) {
                plus = std::max(plus,
                                millisecondsToStop(instance, {.method = "cdads-plus", .objective = objective},
                                                   8 * moment * moment));
            }
            std::printf("%5d jobs x %3d stages, %-45s %13.1f %15.1f\n", jobs, stages,
                        objective == Objective::Makespan ? "makespan:" : "tardiness:", plus,
                        millisecondsLate(instance, objective));
        }
    }
}

void measureStops() {
    std::printf("\n%-58s CDADS stops  CDADS+ stops  CDADS+ is late\n",
                "Longest waits in ms, of 16 moments and 5 limits");
    for (const auto& [jobs, stages, processors, widest] : {std::array{12, 8, 5, 5},
                                                           {12, 100, 5, 5},
                                                           {100, 8, 5, 5},
                                                           {500, 100, 5, 5},
                                                           {2000, 20, 5, 5},
                                                           {10'000, 20, 1, 1},
                                                           {10'000, 20, 5, 5},
                                                           {10'000, 20, 1000, 1},
                                                           {10'000, 20, 1000, 1000}}) {
        const Instance instance = shopOf(jobs, stages, processors, widest);
        double paper = 0;
        double plus = 0;
        for (int moment = 0; moment < 16; ++moment) {
            for (const SchemeKind scheme : {SchemeKind::Parallel, SchemeKind::Serial}) {
                paper = std::max(
                    paper, millisecondsToStop(instance, {.search = {.scheme = scheme}}, moment * moment));
            }
            plus =
                std::max(plus, millisecondsToStop(instance, {.method = "cdads-plus"}, 4 * moment * moment));
        }
        std::printf("%5d jobs x %3d stages of %4d processors, sizes to %4d: %11.1f %13.1f %15.1f\n", jobs,
                    stages, processors, widest, paper, plus, millisecondsLate(instance, Objective::Makespan));
    }
}

} // namespace
} // namespace cdads

int main() {
    cdads::compareScreenWithPlainScheme();
    cdads::measureStops();
    cdads::measureConstrainedStops();
}
