#pragma once

#include "core/model/instance.h"

namespace cdads {

// A rule without effect, such as a wait after a job's last task, could gain one in a shop that is derived
// from the instance. Such shops therefore start from these.

/// The task at its least duration, without any shop rule.
inline TaskData plainTask(const Instance& instance, JobId job, StageId stage) {
    return {instance.scale().toDecimal(instance.task(job, stage).duration),
            instance.data().jobs[job].tasks[stage].size};
}

inline InstanceData withoutShopRules(const Instance& instance) {
    InstanceData data = instance.data();
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        StageData& given = data.stages[stage];
        given = {given.name, given.processors, given.downtime, given.processorNames};
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            data.jobs[job].tasks[stage] = plainTask(instance, job, stage);
        }
    }
    return data;
}

} // namespace cdads
