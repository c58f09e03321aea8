#pragma once

#include "core/generation/priority_rule.h"
#include "core/model/instance.h"

namespace cdads {

/// One order of some jobs for a flow shop with changeovers. With Taillard's heads and tails, trying a job or
/// a block of jobs at every position takes about as long as timing the sequence twice.
class SetupSequence {
public:
    struct Insertion {
        int position = 0;
        Time makespan = never;
    };

    /// Every stage has one processor, no job skips one, and the only shop rules are changeovers and waits
    /// that are not on the clock. There are no release dates, pins or downtime.
    static bool fits(const Instance& instance);

    /// The instance must outlive the sequence.
    explicit SetupSequence(const Instance& instance);

    const PriorityList& jobs() const { return jobs_; }
    void assign(const PriorityList& jobs);
    void insert(std::span<const JobId> block, int position);
    void remove(int position, int count);

    /// The block keeps its order. Among equals, the first from `firstToTry` on, round the end. Only a
    /// makespan below `toBeat` counts.
    Insertion bestInsertion(std::span<const JobId> block, int firstToTry, Time toBeat = never);

    Time makespan();
    /// Once it holds every job.
    Schedule schedule();

private:
    /// What stands before the first job and behind the last.
    JobId edge() const { return instance_.jobCount(); }
    JobId jobAt(int position) const {
        return position >= 0 && position < std::ssize(jobs_) ? jobs_[position] : edge();
    }
    /// By stage.
    const Time* changeovers(JobId from, JobId to) const {
        return &changeovers_[(kinds_[from] * kindCount_ + kinds_[to]) * stages_];
    }
    /// From when each stage has done `before` to when it has done `job`.
    void append(const Time* free, JobId before, JobId job, Time* after) const;
    void completeHeadsAndTails();
    Time makespanWith(JobId job, int position, Time toBeat) const;
    Time makespanWith(std::span<const JobId> block, int position, Time toBeat);

    const Instance& instance_;
    std::size_t stages_;
    /// Job by job.
    std::vector<Time> durations_;
    std::vector<Time> waits_;
    /// Jobs of one kind have the same family at every stage. The edge has a kind of its own.
    std::vector<std::size_t> kinds_;
    std::size_t kindCount_ = 0;
    std::vector<Time> changeovers_;
    PriorityList jobs_;
    /// Row k: when each stage has done the first k jobs, and how long it needs from the start of the last k.
    std::vector<Time> heads_;
    std::vector<Time> tails_;
    std::vector<Time> row_;
    /// The last rows that are up to date.
    int validHeads_ = 0;
    int validTails_ = 0;
};

} // namespace cdads
