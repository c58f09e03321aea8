#pragma once

#include "core/constraints/timeline.h"
#include "core/model/instance.h"

namespace cdads {

/// Which of the stage's processors are down when.
Timeline downtimeOf(const Instance& instance, StageId stage);

/// What pins, downtime and "now" leave for the other tasks. Under shop rules it is a relaxation: it follows
/// waits and shifts, but takes each task at its least duration, on any processor and without a changeover.
class FixedWork {
public:
    /// Throws NoSchedule where they plainly contradict each other. The instance must outlive it.
    explicit FixedWork(const Instance& instance);

    const Instance& instance() const { return instance_; }

    /// Whether it matters which processors are free there. If not, counting them is enough.
    bool namesProcessors(StageId stage) const { return namesProcessors_[stage]; }
    /// The downtime, and the pins that name their processors.
    const Timeline& named(StageId stage) const { return named_[stage]; }
    /// The downtime and all pins, as counts.
    const Timeline& load(StageId stage) const { return load_[stage]; }

    /// The first start from `ready` on that neither they nor the stage's shifts rule out.
    Time firstRoom(StageId stage, Time ready, const Task& task) const;

    /// No schedule starts the task sooner.
    Time earliestStart(JobId job, StageId stage) const { return earliestStarts_[indexOf(job, stage)]; }
    /// For the job to reach its next pin in time; `never` if it has none.
    Time latestEnd(JobId job, StageId stage) const { return latestEnds_[indexOf(job, stage)]; }
    /// Of its last task; 0 if it has none.
    Time earliestEnd(JobId job) const { return earliestEnds_[job]; }

    /// Whether the job has a task there that is not pinned.
    bool isFree(JobId job, StageId stage) const {
        return !instance_.task(job, stage).skipped() && instance_.pin(job, stage) == nullptr;
    }

private:
    std::size_t indexOf(JobId job, StageId stage) const {
        return static_cast<std::size_t>(stage) * instance_.jobCount() + job;
    }
    void layOut(StageId stage);
    Time firstGap(StageId stage, Time ready, const Task& task) const;
    void followJob(JobId job);

    const Instance& instance_;
    std::vector<bool> namesProcessors_;
    std::vector<Timeline> named_;
    std::vector<Timeline> load_;
    std::vector<Time> earliestStarts_;
    std::vector<Time> latestEnds_;
    std::vector<Time> earliestEnds_;
};

} // namespace cdads
