#include "app/cli/interruptible_solve.h"

#include "core/io/platform.h"

#include <fmt/core.h>

#include <atomic>
#include <csignal>
#include <future>

namespace cdads::cli {
namespace {

// A signal handler may do no more than set a flag.
std::atomic<bool> interrupted = false;

extern "C" void noteInterrupt(int /*signal*/) {
    interrupted = true;
}

class ProgressLine final : public Observer {
public:
    explicit ProgressLine(TimeScale scale) : scale_(scale) {}

    void onBound(const LowerBound& bound) override { bound_ = bound.value; }
    void onImprovement(const Improvement& improvement) override {
        makespan_ = improvement.schedule->makespan();
    }

    void print() const {
        const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
        if (makespan_ != never) {
            fmt::print(stderr, "\r{:.1f} s: makespan {}, lower bound {} (Ctrl-C stops)\033[K",
                       elapsed.count(), scale_.toString(makespan_), scale_.toString(bound_));
        }
    }

    static void erase() { fmt::print(stderr, "\r\033[K"); }

private:
    TimeScale scale_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::atomic<Time> bound_ = 0;
    std::atomic<Time> makespan_ = never;
};

} // namespace

Result solveUntilInterrupted(const Instance& instance, const SolveOptions& options) {
    using namespace std::chrono_literals;
    constexpr int pollsPerLine = 10;
    const bool showProgress = platform::isTerminal(stderr);
    ProgressLine progress(instance.scale());
    std::stop_source stop;

    const auto previousHandler = std::signal(SIGINT, noteInterrupt);
    std::future<Result> running = std::async(std::launch::async, [&] {
        return solve(instance, options, showProgress ? &progress : nullptr, stop.get_token());
    });
    for (std::int64_t poll = 1; running.wait_for(10ms) != std::future_status::ready; ++poll) {
        if (interrupted) {
            stop.request_stop();
        }
        if (showProgress && poll % pollsPerLine == 0) {
            progress.print();
        }
    }
    // After one Ctrl-C the handler stays, so that a second one cannot cut the output short.
    if (!interrupted) {
        static_cast<void>(std::signal(SIGINT, previousHandler));
    }
    if (showProgress) {
        ProgressLine::erase();
    }
    return running.get();
}

} // namespace cdads::cli
