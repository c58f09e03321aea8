#include "core/constraints/general_bounds.h"

#include "core/bounds/work_bound.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"

#include <algorithm>

namespace cdads {
namespace {

/// The processor time that a stage's fixed work leaves.
class Room {
public:
    Room(const Timeline& load, int processors) : load_(load), processors_(processors) {
        const std::span<const Time> changes = load.changes();
        for (std::size_t change = 0; change + 1 < changes.size(); ++change) {
            before_.push_back(before_.back() + (changes[change + 1] - changes[change]) * freeFrom(change));
        }
    }

    /// The first time by which that much work, which must be some, can be done from `start` on.
    Time finish(Time start, Time energy) const {
        const std::size_t first = load_.changeAt(start);
        const Time wanted = before_[first] + (start - load_.changes()[first]) * freeFrom(first) + energy;
        const std::size_t last = std::ranges::lower_bound(before_, wanted) - before_.begin() - 1;
        return load_.changes()[last] + divideRoundingUp(wanted - before_[last], freeFrom(last));
    }

private:
    int freeFrom(std::size_t change) const { return processors_ - load_.busyFrom(change); }

    const Timeline& load_;
    int processors_;
    /// By change.
    std::vector<Time> before_{0};
};

std::vector<JobId> freeJobsAt(const FixedWork& fixed, StageId stage) {
    std::vector<JobId> jobs;
    for (JobId job = 0; job < fixed.instance().jobCount(); ++job) {
        if (fixed.isFree(job, stage)) {
            jobs.push_back(job);
        }
    }
    return jobs;
}

WorkBound blockedWorkBound(const FixedWork& fixed, StageId stage) {
    const Instance& instance = fixed.instance();
    const Room room(fixed.load(stage), instance.processors(stage));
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
        latest.idle = room.finish(latest.head, energy) - latest.head - latest.work;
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
    const Room room(fixed.load(stage), instance.processors(stage));
    Time energy = 0;
    Time tardiness = 0;
    for (std::size_t place = 0; place < energies.size(); ++place) {
        energy += energies[place];
        tardiness += std::max<Time>(0, room.finish(head, energy) - dueHere[place]);
    }
    return tardiness * leastWeight;
}

} // namespace

LowerBound quickFixedWorkBound(const FixedWork& fixed) {
    const Instance& instance = fixed.instance();
    LowerBound bound = bestQuickBound(instance);
    if (!instance.hasFixedTimes()) {
        return bound;
    }
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (fixed.earliestEnd(job) > bound.value) {
            bound = {.value = fixed.earliestEnd(job), .term = BoundTerm::FixedTimes, .job = job};
        }
    }
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        if (const WorkBound work = blockedWorkBound(fixed, stage); work.value() > bound.value) {
            bound = {.value = work.value(), .term = BoundTerm::BlockedStage, .work = work};
        }
    }
    return bound;
}

LowerBound strongestFixedWorkBound(const FixedWork& fixed, const Interruption& interruption) {
    LowerBound bound = quickFixedWorkBound(fixed);
    const auto raiseBy = [&](const Instance& shop) {
        if (LowerBound other = strongestQuickBound(shop, interruption); other.value > bound.value) {
            bound = std::move(other);
        }
    };
    raiseBy(fixed.instance());
    if (fixed.instance().hasFixedTimes() && !interrupts(interruption)) {
        if (const std::optional<Instance> remainder = remainderOf(fixed)) {
            raiseBy(*remainder);
        }
    }
    return bound;
}

Time tardinessBound(const FixedWork& fixed) {
    const Instance& instance = fixed.instance();
    Time bound = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        bound += instance.weight(job) *
                 std::max<Time>(0, fixed.earliestEnd(job) - instance.due(job).value_or(never));
    }
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        bound = std::max(bound, stageTardinessBound(fixed, stage));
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
