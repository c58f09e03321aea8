#include "core/search/team.h"

#include <chrono>

namespace cdads {
namespace {

/// Waking from sleep takes about as long as a piece of work, so it stays awake for a moment first.
void awaitChange(const std::atomic<int>& counter, int from) {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point bedtime = Clock::now() + std::chrono::milliseconds(1);
    while (counter == from && Clock::now() < bedtime) {
        std::this_thread::yield();
    }
    counter.wait(from);
}

} // namespace

Team::Team(int size) {
    for (int member = 1; member < size; ++member) {
        helpers_.emplace_back([this] { help(); });
    }
}

Team::~Team() {
    untaken_ = dismissed;
    untaken_.notify_all();
}

void Team::run(int pieces, const std::function<void(int)>& work) {
    work_ = &work;
    unfinished_ = pieces;
    untaken_ = pieces;
    untaken_.notify_all();
    takePieces();
    while (const int left = unfinished_) {
        awaitChange(unfinished_, left);
    }
}

void Team::help() {
    while (untaken_ != dismissed) {
        takePieces();
        awaitChange(untaken_, 0);
    }
}

void Team::takePieces() {
    for (int left = untaken_; left > 0; left = untaken_) {
        if (untaken_.compare_exchange_weak(left, left - 1)) {
            (*work_)(left - 1);
            --unfinished_;
            unfinished_.notify_all();
        }
    }
}

} // namespace cdads
