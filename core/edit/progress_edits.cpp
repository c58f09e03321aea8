#include "core/edit/progress_edits.h"

#include "core/constraints/plan_bounds.h"
#include "core/edit/assumed_work.h"
#include "core/edit/constraint_edits.h"
#include "core/edit/counterparts.h"
#include "core/edit/finest_ticks.h"
#include "core/edit/repair.h"
#include "core/model/changeovers.h"
#include "core/model/recorded_work.h"

#include <functional>

namespace cdads {
namespace {

/// With ticks that are fine enough for the earlier version and for `time`.
Instance instanceAfter(InstanceData data, const Instance& before, Decimal time = {}) {
    return Instance(std::move(data), TimeScale(std::max(before.scale().decimals(), time.decimals())));
}

Schedule placesIn(const Instance& plan, const Instance& before, const Schedule* schedule) {
    return schedule != nullptr ? formerPlaces(plan, before, *schedule) : Schedule();
}

void takePastAsPlanned(InstanceData& data, const Instance& plan, const Schedule& places, Time time) {
    const TimeScale scale = plan.scale();
    // By job: one of its tasks so far is not over by then, so the next cannot have begun.
    std::vector<bool> isHeldUp(plan.jobCount());
    for (const ScheduledTask& task : places.tasks()) {
        if (plan.recorded(task.job, task.stage) != nullptr) {
            continue;
        }
        JobData& job = data.jobs[task.job];
        const WorkRecord* stop = lastRecordOf(job, task.stage);
        if (task.start >= time || isHeldUp[task.job] ||
            task.processors.back().end() > plan.processors(task.stage) ||
            (stop != nullptr && task.start < scale.toTicks(*stop->end))) {
            isHeldUp[task.job] = true;
            continue;
        }
        insertRecord(job, assumedRecord(task, scale, time));
    }
}

/// A file may hold its past as pins before "now".
void recordPastPins(InstanceData& data, const Instance& before, const Schedule* schedule) {
    const auto hasPastPin = [&](const JobData& job) {
        return !job.pins.empty() && finestTicks(job.pins.front().start) < finestTicks(data.now);
    };
    if (std::ranges::none_of(data.jobs, hasPastPin)) {
        return;
    }
    const Instance plan = instanceAfter(data, before);
    const Schedule places = placesIn(plan, before, schedule);
    for (const Pin& pin : plan.pins()) {
        const auto [job, stage] = pin.task;
        if (pin.start >= plan.now() || lastRecordOf(data.jobs[job], stage) != nullptr) {
            continue;
        }
        const ScheduledTask* place = pin.processors.empty() ? places.find(job, stage) : nullptr;
        const ScheduledTask work =
            place != nullptr ? *place : ScheduledTask{job, stage, pin.start, pin.end, pin.processors};
        if (!work.processors.empty()) {
            insertRecord(data.jobs[job], assumedRecord(work, plan.scale(), plan.now()));
            unpinTask(data, pin.task);
        }
    }
}

/// Only a pinned task's changeover may begin before now.
void holdChangeoversUnderWay(InstanceData& data, const Instance& plan, const Schedule& places, Time time) {
    for (StageId stage = 0; stage < plan.stageCount(); ++stage) {
        forEachChangeover(plan, places, stage, [&](const Changeover& changeover) {
            const ScheduledTask& task = *changeover.task;
            std::vector<PinData>& pins = data.jobs[task.job].pins;
            if (changeover.start < time && task.start >= time &&
                std::ranges::count(pins, stage, &PinData::stage) == 0) {
                pinTask(data, plan.scale(), task);
                std::ranges::find(pins, stage, &PinData::stage)->heldByNow = true;
            }
        });
    }
}

void assumeEndsUntil(InstanceData& data, const Instance& plan, Time time, Time formerNow) {
    for (JobId job = 0; job < plan.jobCount(); ++job) {
        for (WorkRecord& record : data.jobs[job].progress) {
            if (record.state != WorkState::Started || record.assumedEnd) {
                continue;
            }
            if (const Time end = std::max(expectedEndOf(plan, job, record), formerNow); end <= time) {
                record.assumedEnd = plan.scale().toDecimal(end);
            }
        }
    }
}

void moveNow(InstanceData& data, const Instance& before, const Schedule* schedule, Decimal time,
             UnreportedWork unreported) {
    const bool movesOn = finestTicks(time) > finestTicks(data.now);
    if (finestTicks(time) < finestTicks(data.now)) {
        releaseAssumedWork(data, time);
    }
    for (JobData& job : data.jobs) {
        std::erase_if(job.pins, [](const PinData& pin) { return pin.heldByNow; });
    }
    if (unreported == UnreportedWork::AsPlanned) {
        const Instance plan = instanceAfter(data, before, time);
        const Schedule places = placesIn(plan, before, schedule);
        const Time ticks = plan.scale().toTicks(time);
        if (movesOn) {
            assumeEndsUntil(data, plan, ticks, plan.now());
        }
        takePastAsPlanned(data, plan, places, ticks);
        holdChangeoversUnderWay(data, plan, places, ticks);
    }
    data.now = time;
}

/// A pin cannot hold a task in the past that has not been started.
std::vector<TaskRef> releaseMissedPins(InstanceData& data) {
    std::vector<TaskRef> missed;
    for (JobId job = 0; job < std::ssize(data.jobs); ++job) {
        std::erase_if(data.jobs[job].pins, [&](const PinData& pin) {
            const WorkRecord* record = lastRecordOf(data.jobs[job], pin.stage);
            const bool isMissed = finestTicks(pin.start) < finestTicks(data.now) &&
                                  (record == nullptr || record->state == WorkState::Interrupted);
            if (isMissed && !pin.heldByNow) {
                missed.push_back({job, pin.stage});
            }
            return isMissed;
        });
    }
    return missed;
}

Decimal latestReportOrNow(const InstanceData& data) {
    Decimal latest = data.now;
    for (const JobData& job : data.jobs) {
        for (const WorkRecord& record : job.progress) {
            const Decimal time = record.end.value_or(record.start);
            latest = record.reported && finestTicks(time) > finestTicks(latest) ? time : latest;
        }
    }
    return latest;
}

/// The pins that yield and may be to blame; none if the schedule can be repaired.
std::vector<TaskRef> pinsToBlame(const InstanceData& data, const Instance& before, const Schedule* schedule,
                                 YieldingPins yielding) {
    const Instance plan(data);
    const auto yields = [&](TaskRef task) {
        if (task.job >= plan.jobCount() || plan.recorded(task.job, task.stage) != nullptr) {
            return false;
        }
        const std::vector<PinData>& pins = data.jobs[task.job].pins;
        const auto pin = std::ranges::find(pins, task.stage, &PinData::stage);
        return pin != pins.end() && (yielding == YieldingPins::All || pin->heldByNow);
    };
    std::vector<TaskRef> all;
    std::ranges::transform(plan.pins(), std::back_inserter(all), &Pin::task);
    std::erase_if(all, std::not_fn(yields));
    if (all.empty()) {
        return {};
    }
    try {
        if (schedule != nullptr) {
            repair(plan, before, *schedule);
        } else {
            refusePinConflicts(plan);
        }
        return {};
    } catch (const NoSchedule& conflict) {
        std::vector<TaskRef> blamed = conflict.pins();
        std::erase_if(blamed, std::not_fn(yields));
        return blamed.empty() && !conflict.isProven() ? all : blamed;
    }
}

std::vector<TaskRef> releaseUnmeetablePins(InstanceData& data, const Instance& before,
                                           const Schedule* schedule) {
    std::vector<TaskRef> released = releaseMissedPins(data);
    std::ranges::copy(releasePinsInTheWay(data, before, schedule, YieldingPins::All),
                      std::back_inserter(released));
    return released;
}

} // namespace

GivenWay advanceNow(InstanceData& data, const Instance& before, const Schedule* schedule, Decimal time,
                    UnreportedWork unreported) {
    recordPastPins(data, before, schedule);
    moveNow(data, before, schedule, time, unreported);
    return {.unpinned = releaseUnmeetablePins(data, before, schedule)};
}

void recordWork(JobData& job, WorkRecord record) {
    std::erase_if(job.pins, [&](const PinData& pin) { return pin.stage == record.stage; });
    std::erase_if(job.progress, [&](const WorkRecord& old) {
        return old.stage == record.stage &&
               (old.state != WorkState::Interrupted || finestTicks(old.start) >= finestTicks(record.start));
    });
    insertRecord(job, std::move(record));
}

void clearWork(JobData& job, StageId stage) {
    const auto goes = [stage](const WorkRecord& record) {
        return record.stage == stage || (record.stage > stage && !record.reported);
    };
    // Such a pin is in the past, and would make the task count as begun again.
    std::erase_if(job.pins, [&](const PinData& pin) {
        const WorkRecord* record = lastRecordOf(job, pin.stage);
        return record != nullptr && goes(*record);
    });
    std::erase_if(job.progress, goes);
}

GivenWay giveWayToFacts(InstanceData& data, const Instance& before, const Schedule* schedule,
                        UnreportedWork unreported) {
    recordPastPins(data, before, schedule);
    const Decimal latest = latestReportOrNow(data);
    GivenWay given{.hasNowMoved = latest != data.now};
    if (given.hasNowMoved) {
        moveNow(data, before, schedule, latest, unreported);
    }
    const Instance plan = instanceAfter(data, before);
    assumeWorkBeforeReports(data, plan, placesIn(plan, before, schedule));
    shiftAssumedWork(data, instanceAfter(data, before));
    given.unpinned = releaseUnmeetablePins(data, before, schedule);
    return given;
}

std::vector<TaskRef> releasePinsInTheWay(InstanceData& data, const Instance& before, const Schedule* schedule,
                                         YieldingPins yielding) {
    // Each round repairs the whole schedule. With many conflicts, later rounds therefore remove more at once.
    constexpr int carefulRounds = 30;
    const auto hasHeldPin = [](const JobData& job) {
        return std::ranges::any_of(job.pins, &PinData::heldByNow);
    };
    if (yielding == YieldingPins::HeldByNow && std::ranges::none_of(data.jobs, hasHeldPin)) {
        return {};
    }
    std::vector<TaskRef> released;
    for (int round = 0;; ++round) {
        std::vector<TaskRef> blamed = pinsToBlame(data, before, schedule, yielding);
        if (blamed.empty()) {
            return released;
        }
        const auto pinOf = [&](TaskRef task) {
            return *std::ranges::find(data.jobs[task.job].pins, task.stage, &PinData::stage);
        };
        // One that the user has not set goes first.
        std::ranges::stable_sort(blamed, {}, [&](TaskRef task) { return pinOf(task).heldByNow; });
        for (const TaskRef task : std::span(blamed).last(round < carefulRounds ? 1 : blamed.size())) {
            if (!pinOf(task).heldByNow) {
                released.push_back(task);
            }
            unpinTask(data, task);
        }
    }
}

} // namespace cdads
