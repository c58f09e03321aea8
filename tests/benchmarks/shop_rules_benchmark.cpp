// Time and memory of plans with every shop rule, by their size. Run it on a quiet machine.

#include "core/solve.h"
#include "tests/benchmarks/factory.h"

#include <sys/resource.h>

#include <cstdio>

namespace cdads {
namespace {

/// The peak only grows, so the sizes must ascend.
void measureFactory(int jobs, int stages) {
    constexpr double limit = 2;
    const Instance plan(testing::factoryWithAllRules(jobs, stages));
    for (const Objective objective : {Objective::Makespan, Objective::Tardiness}) {
        const Result first = solve(plan, {.method = "cdads-plus", .evaluations = 1, .objective = objective});
        const Result best = solve(plan, {.method = "cdads-plus", .timeLimit = limit, .objective = objective});
        const bool isMakespan = objective == Objective::Makespan;
        const auto valueOf = [isMakespan](const Result& result) {
            return static_cast<double>(isMakespan ? result.makespan() : result.tardiness.value);
        };
        rusage usage{};
        getrusage(RUSAGE_SELF, &usage);
        std::printf(
            "%5d jobs x %2d stages, %s: first schedule in %.3f s; a limit of %.0f s ends after %.2f s, "
            "%.1f %% better; peak %ld MB\n",
            jobs, stages, isMakespan ? "makespan " : "tardiness", first.seconds, limit, best.seconds,
            100 * (1 - valueOf(best) / valueOf(first)), usage.ru_maxrss / 1024);
        static_cast<void>(std::fflush(stdout));
    }
}

} // namespace
} // namespace cdads

int main() {
    cdads::measureFactory(1'000, 5);
    cdads::measureFactory(10'000, 5);
    cdads::measureFactory(10'000, 20);
}
