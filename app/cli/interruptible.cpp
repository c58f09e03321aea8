#include "app/cli/interruptible.h"

#include "core/io/base/platform.h"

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

} // namespace

void runUntilInterrupted(const std::function<void(const std::stop_token&)>& work,
                         const std::function<std::string()>& progressLine) {
    using namespace std::chrono_literals;
    constexpr int pollsPerLine = 10;
    const bool showProgress = platform::isTerminal(stderr);
    std::stop_source stop;

    const auto previousHandler = std::signal(SIGINT, noteInterrupt);
    std::future<void> running = std::async(std::launch::async, work, stop.get_token());
    for (std::int64_t poll = 1; running.wait_for(10ms) != std::future_status::ready; ++poll) {
        if (interrupted) {
            stop.request_stop();
        }
        if (showProgress && poll % pollsPerLine == 0) {
            fmt::print(stderr, "\r{}\033[K", progressLine());
        }
    }
    // After one Ctrl-C the handler stays, so that a second one cannot cut the output short.
    if (!interrupted) {
        static_cast<void>(std::signal(SIGINT, previousHandler));
    }
    if (showProgress) {
        fmt::print(stderr, "\r\033[K");
    }
    running.get();
}

} // namespace cdads::cli
