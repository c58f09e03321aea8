#pragma once

#include "core/search/budget.h"
#include "core/search/methods.h"
#include "core/search/observer.h"
#include "core/search/settings.h"

#include <memory>
#include <optional>
#include <stop_token>
#include <string>

namespace cdads {

struct SolveOptions {
    /// A name from methods().
    std::string method{methods().front().name};
    /// Wall time in seconds. With neither limit set, the method's default time limit holds.
    std::optional<double> timeLimit{};
    /// The number of schedules to try. With this limit alone, every run gives the same schedule.
    std::optional<std::int64_t> evaluations{};
    /// Recorded in the result. `cdads` and `rule` draw no random numbers.
    std::uint64_t seed = 1;
    /// The most threads to use; 0 leaves it to the method. `cdads` and `rule` use one.
    int threads = 0;
    SearchSettings search{};
};

struct Result {
    std::string method;
    std::uint64_t seed = 1;
    /// Never null, and it has passed the checker.
    std::shared_ptr<const Schedule> schedule;
    LowerBound bound;
    StopReason stoppedBy = StopReason::Exhausted;
    double seconds = 0;
    std::int64_t evaluations = 0;

    Time makespan() const { return schedule->makespan(); }
    /// Only a bound proves this.
    bool optimal() const { return makespan() == bound.value; }
};

/// The time limit that solve() applies for these options, if any.
std::optional<double> effectiveTimeLimit(const SolveOptions& options);

/// The one way into the solver. It returns a valid schedule whenever it is stopped, even before it starts.
/// Throws InputError for options that make no sense.
Result solve(const Instance& instance, const SolveOptions& options = {}, Observer* observer = nullptr,
             std::stop_token stop = {});

} // namespace cdads
