#include "core/constraints/general_bounds.h"

#include "core/bounds/work_bound.h"
#include "core/constraints/ruled_bound.h"
#include "core/constraints/ruled_tardiness.h"
#include "core/constraints/stage_room.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <algorithm>

namespace cdads {
namespace {

WorkBound blockedWorkBound(const FixedWork& fixed, StageId stage) {
    const Instance& instance = fixed.instance();
    const StageRoom room(fixed, stage);
    const OpenHours& hours = instance.rules(stage).hours();
    std::vector<JobId> jobs = freeJobsAt(fixed, stage);
    std::ranges::stable_sort(jobs, std::greater(),
                             [&](JobId job) { return fixed.earliestStart(job, stage); });
    WorkBound best;
    WorkBound latest{.stage = stage, .tail = never};
    Time energy = 0;
    for (const JobId job : jobs) {
        energy += instance.task(job, stage).energy();
        ++latest.jobs;
        latest.head = fixed.earliestStart(job, stage);
        latest.tail = std::min(latest.tail, instance.task(job, stage).tail);
        latest.work = divideRoundingUp(energy, instance.processors(stage));
        const Time end = room.finish(latest.head, energy);
        latest.idle = hours.workedBy(end) - hours.workedBy(latest.head) - latest.work;
        latest.closed = end - latest.head - latest.work - latest.idle;
        if (latest.value() > best.value()) {
            best = latest;
        }
    }
    return best;
}

/// The k-th task to end needs the k smallest amounts of work done, and at best it has the k-th due date.
Time stageTardinessBound(const FixedWork& fixed, StageId stage) {
    const Instance& instance = fixed.instance();
    std::vector<Time> energies;
    std::vector<Time> dueHere;
    Time head = never;
    int leastWeight = limits::weight;
    for (const JobId job : freeJobsAt(fixed, stage)) {
        if (const std::optional<Time> due = instance.due(job); due && instance.weight(job) > 0) {
            energies.push_back(instance.task(job, stage).energy());
            dueHere.push_back(*due - instance.task(job, stage).tail);
            head = std::min(head, fixed.earliestStart(job, stage));
            leastWeight = std::min(leastWeight, instance.weight(job));
        }
    }
    std::ranges::sort(energies);
    std::ranges::sort(dueHere);
    const StageRoom room(fixed, stage);
    Time energy = 0;
    Time tardiness = 0;
    for (std::size_t place = 0; place < energies.size(); ++place) {
        energy += energies[place];
        tardiness += std::max<Time>(0, room.finish(head, energy) - dueHere[place]);
    }
    return tardiness * leastWeight;
}

void raiseTo(LowerBound& bound, LowerBound other) {
    if (other.value > bound.value) {
        bound = std::move(other);
    }
}

/// Of equal bounds the first is kept, since its reason is the simplest.
LowerBound boundOfJobsAndRoom(const FixedWork& fixed) {
    const Instance& instance = fixed.instance();
    LowerBound bound = bestQuickBound(instance);
    if (!instance.hasFixedTimes() && !instance.hasShopRules()) {
        return bound;
    }
    const BoundTerm ofAJob = dependsOnTheClock(instance) ? BoundTerm::RuledJob : BoundTerm::FixedTimes;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        raiseTo(bound, {.value = fixed.earliestEnd(job), .term = ofAJob, .job = job});
    }
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        const WorkBound work = blockedWorkBound(fixed, stage);
        const bool isBlocked = instance.hasFixedTimes() && work.closed == 0;
        raiseTo(bound, {.value = work.value(),
                        .term = isBlocked ? BoundTerm::BlockedStage : BoundTerm::RuledStage,
                        .work = work});
    }
    return bound;
}

} // namespace

LowerBound quickFixedWorkBound(const FixedWork& fixed) {
    LowerBound bound = boundOfJobsAndRoom(fixed);
    if (fixed.instance().hasShopRules()) {
        raiseTo(bound, ruledStageBound(fixed, BoundEffort::Quick));
    }
    return bound;
}

LowerBound strongestFixedWorkBound(const FixedWork& fixed, const Interruption& interruption) {
    LowerBound bound = quickFixedWorkBound(fixed);
    raiseTo(bound, strongestQuickBound(fixed.instance(), interruption));
    if (fixed.instance().hasShopRules() && !interrupts(interruption)) {
        raiseTo(bound, ruledStageBound(fixed, BoundEffort::Full, interruption));
    }
    if (fixed.instance().hasFixedTimes() && !interrupts(interruption)) {
        if (const std::optional<Instance> remainder = remainderOf(fixed)) {
            raiseTo(bound, strongestQuickBound(*remainder, interruption));
        }
    }
    return bound;
}

Time tardinessBound(const FixedWork& fixed) {
    const Instance& instance = fixed.instance();
    Time alone = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        alone += instance.weight(job) *
                 std::max<Time>(0, fixed.earliestEnd(job) - instance.due(job).value_or(never));
    }
    Time bound = alone;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        bound = std::max(bound, instance.hasShopRules() ? alone + queueingTardiness(fixed, stage)
                                                        : stageTardinessBound(fixed, stage));
    }
    return bound;
}

std::optional<Instance> remainderOf(const FixedWork& fixed) {
    const Instance& instance = fixed.instance();
    InstanceData data = instance.data();
    data.now = {};
    // Only waits and shifts need the calendar.
    data.calendar = instance.hasShopRules() ? data.calendar : std::nullopt;
    for (StageData& stage : data.stages) {
        stage.downtime.clear();
        stage.shifts = data.calendar ? stage.shifts : std::nullopt;
        // Without the pinned tasks before it, a task could need a longer changeover.
        stage.changeover = {};
        stage.changeovers.clear();
    }
    for (JobId id = 0; id < instance.jobCount(); ++id) {
        JobData& job = data.jobs[id];
        StageId first = job.pins.empty() ? 0 : job.pins.back().stage + 1;
        std::fill_n(job.tasks.begin(), first, TaskData());
        while (first < instance.stageCount() && instance.task(id, first).skipped()) {
            ++first;
        }
        job.release = first < instance.stageCount()
                          ? instance.scale().toDecimal(fixed.earliestStart(id, first))
                          : Decimal();
        job.pins.clear();
    }
    try {
        return Instance(std::move(data), instance.scale());
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace cdads
