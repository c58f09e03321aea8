#pragma once

#include <atomic>
#include <functional>
#include <thread>
#include <vector>

namespace cdads {

/// Threads that stand by for many short pieces of work, where starting one each time would cost too much.
class Team {
public:
    /// The size includes the calling thread.
    explicit Team(int size);
    Team(const Team&) = delete;
    Team& operator=(const Team&) = delete;
    ~Team();

    /// Calls `work` once for each piece from 0 to `pieces` - 1, and waits for all. It must not throw.
    /// The caller takes whatever no helper has taken, so a busy machine does not hold it up.
    void run(int pieces, const std::function<void(int)>& work);

private:
    static constexpr int dismissed = -1;

    void help();
    void takePieces();

    const std::function<void(int)>* work_ = nullptr;
    std::atomic<int> untaken_ = 0;
    std::atomic<int> unfinished_ = 0;
    std::vector<std::jthread> helpers_;
};

} // namespace cdads
