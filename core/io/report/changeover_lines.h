#pragma once

#include "core/model/changeovers.h"

#include <map>

namespace cdads {

/// Whether any stage can need one, so that reports should speak of them.
bool reportsChangeovers(const Instance& instance);

/// The changeovers of a schedule, by the task that they lead to. The schedule must outlive it.
class ChangeoverLines {
public:
    ChangeoverLines(const Instance& instance, const Schedule& schedule);

    /// By processor.
    std::span<const Changeover> before(const ScheduledTask& task) const;
    /// Null if that processor needs none.
    const Changeover* before(const ScheduledTask& task, int processor) const;
    std::size_t size() const { return size_; }

private:
    std::map<const ScheduledTask*, std::vector<Changeover>> ofTasks_;
    std::size_t size_ = 0;
};

} // namespace cdads
