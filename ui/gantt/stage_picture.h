#pragma once

#include "core/analysis/overview.h"
#include "core/model/changeovers.h"

namespace cdads::ui {

/// The same changeover on neighbouring processors.
struct LeadIn {
    Changeover changeover;
    ProcessorRange processors;
};

/// The time for which a job must wait after a task.
struct WaitLine {
    const ScheduledTask* task = nullptr;
    Time until = 0;
    /// Waits that overlap under one row take different lanes, as far as there are any.
    int lane = 0;
};

/// What the chart shows of one stage besides its tasks. It is derived once for each schedule, and points
/// into that.
class StagePicture {
public:
    static constexpr int waitLanes = 3;

    StagePicture(const Instance& instance, const Schedule& schedule, StageId stage);

    /// Shares of the time that the stage has available.
    double workShare() const { return shareOf(use_.work); }
    double changeoverShare() const { return shareOf(use_.changeovers); }
    double utilisation() const { return shareOf(use_.work + use_.changeovers); }
    /// From its start to its end.
    Time longestTask() const { return longestTask_; }

    /// All that reach between those two ticks, and perhaps a few more.
    std::span<const LeadIn> leadInsBetween(double first, double last) const;
    std::span<const WaitLine> waitsBetween(double first, double last) const;

private:
    double shareOf(Time time) const {
        return static_cast<double>(time) / static_cast<double>(std::max<Time>(1, use_.available));
    }
    void addLeadIn(const Changeover& changeover);
    void addWaits(const Instance& instance, std::span<const ScheduledTask> tasks, StageId stage);

    StageUse use_;
    Time longestTask_ = 0;
    /// Both are in the order of their tasks' starts, and reach at most so far from those.
    std::vector<LeadIn> leadIns_;
    std::vector<WaitLine> waits_;
    Time leadInReach_ = 0;
    Time waitReach_ = 0;
};

} // namespace cdads::ui
