#pragma once

#include "core/model/instance.h"

#include <memory>

namespace cdads {

/// What is left to plan of a plan with recorded work, as an instance without any. Searches, bounds and the
/// repair work on that instance, so none of them needs to know about records.
///
/// Jobs and stages keep their numbers. A started or done task becomes a skipped stage, and its end becomes
/// the job's release date. A processor is down until its recorded work ends. Where changeovers count, an
/// added job of one tick stands in for the processor's last task, so that the next task gets the right
/// changeover.
class RemainingWork {
public:
    /// The plan must outlive it.
    explicit RemainingWork(const Instance& plan);

    const Instance& plan() const { return plan_; }
    const Instance& instance() const { return *instance_; }
    const std::shared_ptr<const Instance>& sharedInstance() const { return instance_; }

    /// From a schedule of the plan to one of instance(), and back.
    Schedule partOf(const Schedule& whole) const;
    Schedule wholeOf(const Schedule& part) const;

    /// The recorded task that ends last; null if there is none.
    const ScheduledTask* lastRecorded() const;
    /// The weighted tardiness of the jobs that have no task left to plan.
    Time settledTardiness() const { return settledTardiness_; }

private:
    JobData remainingJob(JobId job);
    void blockProcessors(InstanceData& data, StageId stage);
    void addStandIn(InstanceData& data, StageId stage, int processor, std::string_view family);

    const Instance& plan_;
    std::vector<ScheduledTask> standIns_;
    Time settledTardiness_ = 0;
    std::shared_ptr<const Instance> instance_;
};

} // namespace cdads
