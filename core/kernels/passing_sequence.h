#pragma once

#include "core/generation/priority_rule.h"
#include "core/generation/timetable.h"

#include <cstdint>

namespace cdads {

/// The order of the jobs in a shop whose stages run one task at a time, where jobs may pass each other. After
/// Benavides and Ritt, it is a list of runs, each a job's tasks at consecutive stages.
///
/// A job is tried at every position: straight, passing its neighbour between any two stages, and being passed
/// by it. With heads and tails, that takes a constant time for each position and stage, and the positions
/// fill the vector lanes.
class PassingSequence {
public:
    using Lane = std::int32_t;

    /// What the kernel reads. A table has a row of `stride` positions for each stage.
    struct Tables {
        int stride = 0;
        /// When the stage has done the runs before the position; and the duration there of the run at it.
        std::vector<Lane> heads;
        std::vector<Lane> durations;
        /// One row each: the run's stages, and when its job has done its earlier runs.
        std::vector<Lane> firstStages;
        std::vector<Lane> lastStages;
        std::vector<Lane> jobHeads;
        /// What the stage needs for the runs from the position on, and the job for its later runs. These rows
        /// end where the list does, so that a change leaves the entries behind it in place.
        std::vector<Lane> tails;
        std::vector<Lane> jobTails;
        /// The kernel's answers, with a row for each Way.
        std::vector<Lane> makespans;
        std::vector<Lane> passingStages;
        std::vector<Lane> scratch;
    };
    enum class Way { Straight, Passed, Passing };

    /// Whether its times fit into a lane.
    static bool fits(const Instance& instance);

    /// The instance must outlive the sequence.
    PassingSequence(const Instance& instance, const PriorityList& jobs);

    /// A job's tasks from one stage to another.
    struct Run {
        JobId job;
        StageId first;
        StageId last;
    };
    const std::vector<Run>& runs() const { return runs_; }
    void assign(const std::vector<Run>& runs);

    void remove(JobId job);
    /// Returns the makespan. Among equals it prefers no passing, and then the first from `firstToTry` on,
    /// round the end.
    Time insertAtBest(JobId job, int firstToTry);

    /// Once it holds every job.
    Timetable timetable() const;

private:
    void invalidate(int firstChanged, int unchangedAtEnd);
    void completeHeads();
    void completeTails();
    int tailOffset() const;
    void insert(JobId job, int position, Way way, StageId stage);
    std::span<const Lane> durationsOf(JobId job) const;

    const Instance* instance_;
    int stageCount_;
    /// Job by job.
    std::vector<Lane> durations_;
    std::vector<Run> runs_;
    Tables tables_;
    /// By position and aligned like the tails: the job's time with that run.
    std::vector<Lane> runEnds_;
    std::vector<Lane> runTails_;
    std::vector<Lane> jobTimes_;
    /// How many runs at each end have their entries up to date.
    int validHeads_ = 0;
    int validTails_ = 0;
};

} // namespace cdads
