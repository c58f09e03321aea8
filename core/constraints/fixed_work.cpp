#include "core/constraints/fixed_work.h"

#include "core/constraints/conflicts.h"

#include <algorithm>

namespace cdads {

Timeline downtimeOf(const Instance& instance, StageId stage) {
    Timeline down(instance.processors(stage));
    for (const Downtime& period : instance.downtimeAt(stage)) {
        down.occupy(period.from, period.to,
                    ProcessorSet(instance.processors(stage), {&period.processors, 1}));
    }
    return down;
}

FixedWork::FixedWork(const Instance& instance)
    : instance_(instance), earliestStarts_(indexOf(0, instance.stageCount())),
      latestEnds_(earliestStarts_.size(), never), earliestEnds_(instance.jobCount()) {
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        layOut(stage);
    }
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        followJob(job);
    }
}

void FixedWork::layOut(StageId stage) {
    const int processors = instance_.processors(stage);
    Timeline& named = named_.emplace_back(downtimeOf(instance_, stage));
    bool names = std::ranges::any_of(instance_.downtimeAt(stage), [processors](const Downtime& period) {
        return period.processors.count < processors;
    });
    // Periods may overlap, so they are counted only once they are united.
    Timeline& load = load_.emplace_back(processors);
    for (std::size_t change = 0; change + 1 < named.changes().size(); ++change) {
        load.occupyAny(named.changes()[change], named.changes()[change + 1], named.busyFrom(change));
    }

    for (const Pin& pin : instance_.pinsAt(stage)) {
        if (instance_.rules(stage).hours().nextOpen(pin.start) != pin.start) {
            throw pinnedOffShift(instance_, pin);
        }
        const int size = instance_.task(pin.task.job, stage).size;
        if (!pin.processors.empty()) {
            const ProcessorSet held(processors, pin.processors);
            ProcessorSet taken = held;
            taken.remove(named.free(pin.start, pin.end).words());
            if (taken.count() > 0) {
                throw clashOnProcessors(instance_, pin);
            }
            named.occupy(pin.start, pin.end, held);
            names = names || size < processors;
        }
        if (load.free(pin.start, pin.end).count() < size) {
            throw overloadAt(instance_, pin);
        }
        load.occupyAny(pin.start, pin.end, size);
    }
    for (const Pin& pin : instance_.pinsAt(stage)) {
        if (pin.processors.empty() &&
            named.free(pin.start, pin.end).count() < instance_.task(pin.task.job, stage).size) {
            throw overloadAt(instance_, pin);
        }
    }
    namesProcessors_.push_back(names);
}

Time FixedWork::firstRoom(StageId stage, Time ready, const Task& task) const {
    const OpenHours& hours = instance_.rules(stage).hours();
    if (hours.isAlwaysOpen()) {
        return firstGap(stage, ready, task);
    }
    // A later start may pause less, so a gap that is too short now rules out only the starts before the next
    // change.
    for (;;) {
        const Time start = hours.nextOpen(firstGap(stage, ready, task));
        const Time end = hours.endOf(start, task.duration);
        if (load_[stage].free(start, end).count() >= task.size &&
            named_[stage].free(start, end).count() >= task.size) {
            return start;
        }
        ready = std::min(load_[stage].changeAfter(start), named_[stage].changeAfter(start));
    }
}

Time FixedWork::firstGap(StageId stage, Time ready, const Task& task) const {
    for (;;) {
        const Time counted = load_[stage].earliest(ready, task.duration, task.size);
        ready = namesProcessors_[stage] ? named_[stage].earliest(counted, task.duration, task.size) : counted;
        if (ready == counted) {
            return ready;
        }
    }
}

void FixedWork::followJob(JobId job) {
    Time ready = instance_.release(job);
    for (StageId stage = 0; stage < instance_.stageCount(); ++stage) {
        const Task& task = instance_.task(job, stage);
        const Pin* pin = instance_.pin(job, stage);
        if (pin != nullptr && pin->start < ready) {
            throw pinnedTooEarly(instance_, *pin, ready);
        }
        Time& start = earliestStarts_[indexOf(job, stage)] = ready;
        if (!task.skipped()) {
            start = pin != nullptr ? pin->start : firstRoom(stage, std::max(ready, instance_.now()), task);
            earliestEnds_[job] =
                pin != nullptr ? pin->end : instance_.rules(stage).hours().endOf(start, task.duration);
            ready = instance_.readyAfter(job, stage, earliestEnds_[job]);
        }
    }
    Time needed = never;
    for (StageId stage = instance_.stageCount() - 1; stage >= 0; --stage) {
        const Time end = needed == never ? never : instance_.lastEndFor(job, stage, needed);
        latestEnds_[indexOf(job, stage)] = end;
        if (const Pin* pin = instance_.pin(job, stage)) {
            needed = pin->start;
        } else if (end != never && !instance_.task(job, stage).skipped()) {
            needed = instance_.rules(stage).hours().startOf(end, instance_.task(job, stage).duration);
        }
    }
}

} // namespace cdads
