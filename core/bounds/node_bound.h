#pragma once

#include "core/bounds/lower_bound.h"

#include <span>
#include <vector>

namespace cdads {

/// A job and the time at which it has finished all stages generated so far.
struct Completion {
    Time time = 0;
    JobId job = 0;
};

/// LB on a partly generated schedule, with the completion times so far as heads.
///
/// It looks only at tasks that are already placed. A prefix of the priority list would not do: under the
/// parallel scheme later jobs fill gaps and delay earlier ones.
class NodeBound {
public:
    explicit NodeBound(const Instance& instance);

    /// The job's term, once its task is placed.
    static Time ofJob(const Task& task, Time start) { return start + task.duration + task.tail; }

    /// The largest LB(i) of the stages from `next` on. `completions` holds every job, by ascending time.
    Time ofStagesFrom(StageId next, std::span<const Completion> completions) const;

private:
    const Instance& instance_;
    std::vector<StageBound> stages_;
};

} // namespace cdads
