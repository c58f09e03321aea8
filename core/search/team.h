#pragma once

#include <barrier>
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

    int size() const { return static_cast<int>(helpers_.size()) + 1; }

    /// Calls `work` once for each member, with its number, and waits for all. It must not throw.
    void run(const std::function<void(int)>& work);

private:
    void help(int member);

    std::barrier<> meeting_;
    /// Null tells the helpers to leave.
    const std::function<void(int)>* work_ = nullptr;
    std::vector<std::jthread> helpers_;
};

} // namespace cdads
