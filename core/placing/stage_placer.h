#pragma once

#include "core/placing/fixed_stage.h"

#include <algorithm>
#include <cstdint>

namespace cdads {

/// Short, since a search keeps one for every processor of every task.
using Processor = std::int16_t;

std::vector<Processor> processorsOf(std::span<const ProcessorRange> ranges);

/// All sets of processors that can do the task. Its stage must have at most `mostProcessorsForAllSets`.
std::vector<std::vector<Processor>> processorSetsFor(const Instance& instance, TaskRef task);
inline constexpr int mostProcessorsForAllSets = 8;

/// In the time that the stage works.
struct Slot {
    Time start = 0;
    Time end = 0;
};

/// The task as a schedule has it, in the plan's working time.
ScheduledTask scheduledTask(const FixedStage& stage, JobId job, Slot slot,
                            std::span<const Processor> processors);

/// How a task may go before a fixed one.
enum class Fit : std::uint8_t {
    /// It leaves room for that task's changeover.
    Safe,
    /// It need not, since another task may come between them and shorten the changeover.
    Tight,
};

/// What counts in the choice of processors besides an early end, in sixteenths of that.
struct Thrift {
    int changeover = 16;
    int duration = 8;
    int idle = 1;
};

/// Places a stage's tasks one by one, each behind those that its processors already have and around the fixed
/// ones. It is the one place that knows how changeovers, unequal processors, downtime and pins combine. All
/// its times count the time that the stage works.
class StagePlacer {
public:
    /// `fixed` must outlive its use.
    explicit StagePlacer(const FixedStage& fixed) { reset(fixed); }
    void reset(const FixedStage& fixed);
    /// Goes on as if the job's task had been the last on that processor.
    void resumeAfter(Processor processor, JobId job, Time end);

    /// The first slot from `from` on. The processors must be able to do the task.
    Slot earliest(JobId job, Time from, std::span<const Processor> processors, Fit fit = Fit::Safe) const;
    /// Fills `chosen`, whose size is the task's, with good processors for a start from `from` on.
    void choose(JobId job, Time from, const Thrift& thrift, std::span<Processor> chosen);
    /// The slot must be one from earliest().
    void occupy(JobId job, Slot slot, std::span<const Processor> processors);
    /// After the last task: passes the fixed tasks that are left, so that miss() counts them.
    void finish();

    Time freeFrom(Processor processor) const { return lanes_[processor].free; }
    const FixedStage::Block& nextBlock(Processor processor) const { return *lanes_[processor].next; }

    /// The time that the changeovers of the fixed tasks lack. It is 0 in a valid schedule.
    Time miss() const { return miss_; }
    /// The jobs of those tasks.
    const std::vector<JobId>& crowdedJobs() const { return crowdedJobs_; }
    /// The processor time of the placed tasks and their changeovers.
    Time usedTime() const { return usedTime_; }

private:
    struct Lane {
        Time free = 0;
        const FixedStage::Block* next = nullptr;
        FamilyId family = beforeFirstTask;
    };

    /// Moves the lane past the blocks that are in the way, and returns the start.
    Time advance(Lane& lane, FamilyId family, Time from, Time duration, Fit fit) const;
    void passBlock(Lane& lane);

    const FixedStage* fixed_ = nullptr;
    const StageRules* rules_ = nullptr;
    Time now_ = 0;
    std::vector<Lane> lanes_;
    Time miss_ = 0;
    Time usedTime_ = 0;
    std::vector<JobId> crowdedJobs_;
    std::vector<std::pair<Time, Processor>> costs_;
};

// These run for every task of every schedule that a search tries, so they are inline.

inline Time StagePlacer::advance(Lane& lane, FamilyId family, Time from, Time duration, Fit fit) const {
    for (;; ++lane.next) {
        const Time start =
            std::max(from, std::max(lane.free, now_) + rules_->changeover(lane.family, family));
        const FixedStage::Block& block = *lane.next;
        if (start + duration <= block.from &&
            (block.nextJob == FixedStage::noJob || fit == Fit::Tight ||
             std::max(start + duration, block.floor) +
                     rules_->changeover(family, rules_->family(block.nextJob)) <=
                 block.nextStart)) {
            return start;
        }
        lane.free = block.to;
        lane.family = block.job == FixedStage::noJob ? lane.family : rules_->family(block.job);
    }
}

inline Slot StagePlacer::earliest(JobId job, Time from, std::span<const Processor> processors,
                                  Fit fit) const {
    Time duration = 0;
    for (const Processor processor : processors) {
        duration = std::max(duration, rules_->duration(job, processor));
    }
    std::size_t agreeing = 0;
    for (std::size_t index = 0; agreeing < processors.size();
         index = index + 1 < processors.size() ? index + 1 : 0) {
        Lane lane = lanes_[processors[index]];
        const Time start = advance(lane, rules_->family(job), from, duration, fit);
        agreeing = start == from ? agreeing + 1 : 1;
        from = start;
    }
    return {from, from + duration};
}

inline void StagePlacer::occupy(JobId job, Slot slot, std::span<const Processor> processors) {
    const FamilyId family = rules_->family(job);
    for (const Processor processor : processors) {
        Lane& lane = lanes_[processor];
        while (lane.next->from < slot.end) {
            passBlock(lane);
        }
        usedTime_ += rules_->changeover(lane.family, family) + slot.end - slot.start;
        lane.free = slot.end;
        lane.family = family;
    }
}

} // namespace cdads
