#pragma once

#include "core/model/instance.h"

namespace cdads {

/// A stage's downtime and the tasks that stay where they are, as blocks on each processor. Blocks count the
/// time that the stage works, so its closed hours take no room.
class FixedStage {
public:
    static constexpr JobId noJob = -1;

    struct Block {
        Time from = never;
        Time to = never;
        /// `noJob` for downtime.
        JobId job = noJob;
        /// About the first task from this block on, if there is one. Its changeover cannot begin before
        /// `floor`.
        JobId nextJob = noJob;
        Time nextStart = never;
        Time floor = 0;
    };

    /// With the downtime alone. The instance must outlive it.
    FixedStage(const Instance& instance, StageId stage);

    const Instance& instance() const { return *instance_; }
    StageId stage() const { return stage_; }

    /// In ascending order. The last one begins `never`. Downtime in closed hours has no length, and only
    /// keeps a task from pausing across it.
    std::span<const Block> blocks(int processor) const { return blocks_[processor]; }
    const std::vector<ScheduledTask>& tasks() const { return tasks_; }
    bool holds(JobId job) const { return isHeld_[job]; }

    /// Whether no block of the processor overlaps that stretch.
    bool isFree(int processor, Time from, Time to) const;
    /// Whether the job's task also leaves room there for its own changeover and the next task's.
    bool hasRoom(int processor, JobId job, Time from, Time to) const;
    /// Its processors must be free.
    void hold(ScheduledTask task);

private:
    std::size_t firstEndingAfter(int processor, Time time) const;
    static void linkAround(std::vector<Block>& blocks, std::size_t added);

    const Instance* instance_;
    StageId stage_;
    std::vector<std::vector<Block>> blocks_;
    std::vector<ScheduledTask> tasks_;
    std::vector<bool> isHeld_;
};

} // namespace cdads
