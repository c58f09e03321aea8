#include "core/edit/task_edits.h"

#include "core/model/input_error.h"
#include "core/model/limits.h"
#include "core/model/time.h"
#include "core/model/validation.h"

#include <algorithm>
#include <cmath>

namespace cdads {
namespace {

double inFinestTicks(Decimal time) {
    return static_cast<double>(TimeScale(limits::decimals).toTicks(time));
}

/// `time` times `numerator` / `denominator`, and never 0.
Decimal inProportion(Decimal time, double numerator, double denominator, int leastDecimals) {
    if (numerator == denominator) {
        return time;
    }
    // Past the limit it is refused later, and must only not overflow here.
    const double exact =
        std::min(inFinestTicks(time) * numerator / denominator, 1'000 * inFinestTicks(Decimal(limits::time)));
    constexpr double tolerance = 0.01;
    for (int decimals = leastDecimals;; ++decimals) {
        const double step = inFinestTicks(Decimal(1, decimals));
        const double steps = std::max(1.0, std::round(exact / step));
        if (decimals == limits::decimals || std::abs(steps * step - exact) <= tolerance * exact) {
            return Decimal(static_cast<std::int64_t>(steps), decimals);
        }
    }
}

std::vector<std::optional<Decimal>> timesOnAll(const TaskData& task, const StageData& stage) {
    std::vector<std::optional<Decimal>> times = task.durationOn;
    times.resize(stage.processors, task.duration);
    return times;
}

bool hasWaitAhead(const InstanceData& data, TaskRef task) {
    const JobData& job = data.jobs[task.job];
    return !job.tasks[task.stage].duration.isZero() &&
           std::ranges::none_of(job.pins, [&](const PinData& pin) {
               return pin.stage > task.stage && hasBegun(data, {task.job, pin.stage});
           });
}

InputError refusalAt(const InstanceData& data, TaskRef task, const std::string& cause) {
    return InputError(cause).at(0, subjectOf("job", task.job, data.jobs[task.job].name) + " at " +
                                       subjectOf("stage", task.stage, data.stages[task.stage].name));
}

} // namespace

int speedOf(const StageData& stage, int processor) {
    return processor < std::ssize(stage.processorSpeeds) ? stage.processorSpeeds[processor] : usualSpeed;
}

Decimal timeAtSpeed(Decimal duration, int speed) {
    return inProportion(duration, usualSpeed, speed, duration.decimals());
}

std::optional<Decimal> timeOn(const TaskData& task, int processor) {
    return processor < std::ssize(task.durationOn) ? task.durationOn[processor] : task.duration;
}

void storeTimes(TaskData& task, std::vector<std::optional<Decimal>> times) {
    const bool areAlike = std::ranges::count(times, std::optional(task.duration)) == std::ssize(times);
    task.durationOn = areAlike ? decltype(times)() : std::move(times);
}

bool hasBegun(const InstanceData& data, TaskRef task) {
    return std::ranges::any_of(data.jobs[task.job].pins, [&](const PinData& pin) {
        return pin.stage == task.stage && inFinestTicks(pin.start) < inFinestTicks(data.now);
    });
}

void setProcessorSpeed(InstanceData& data, StageId stage, int processor, int speed) {
    StageData& given = data.stages[stage];
    const int before = speedOf(given, processor);
    if (validSpeed(speed) == before) {
        return;
    }
    for (JobId job = 0; job < std::ssize(data.jobs); ++job) {
        TaskData& task = data.jobs[job].tasks[stage];
        const std::optional<Decimal> time = timeOn(task, processor);
        if (task.duration.isZero() || !time || hasBegun(data, {job, stage})) {
            continue;
        }
        // A derived time is derived anew, so that rounding does not add up.
        std::vector<std::optional<Decimal>> times = timesOnAll(task, given);
        times[processor] = *time == timeAtSpeed(task.duration, before)
                               ? timeAtSpeed(task.duration, speed)
                               : inProportion(*time, before, speed, task.duration.decimals());
        storeTimes(task, std::move(times));
    }
    given.processorSpeeds.resize(given.processors, usualSpeed);
    given.processorSpeeds[processor] = speed;
    if (std::ranges::count(given.processorSpeeds, usualSpeed) == given.processors) {
        given.processorSpeeds.clear();
    }
}

void setTimeOn(InstanceData& data, TaskRef task, int processor, std::optional<Decimal> time) {
    TaskData& given = data.jobs[task.job].tasks[task.stage];
    if (given.duration.isZero()) {
        throw refusalAt(data, task, "the job skips the stage; give it a duration there first");
    }
    if (!time && isPinnedTo(data.jobs[task.job], task.stage, processor)) {
        throw refusalAt(data, task, "it is pinned to this machine; unpin or move it first");
    }
    std::vector<std::optional<Decimal>> times = timesOnAll(given, data.stages[task.stage]);
    times[processor] = time ? std::optional(validTime(*time)) : std::nullopt;
    storeTimes(given, std::move(times));
}

void setCanDo(InstanceData& data, TaskRef task, int processor, bool canDo) {
    const TaskData& given = data.jobs[task.job].tasks[task.stage];
    if (!given.duration.isZero() && timeOn(given, processor).has_value() != canDo) {
        const Decimal time = timeAtSpeed(given.duration, speedOf(data.stages[task.stage], processor));
        setTimeOn(data, task, processor, canDo ? std::optional(time) : std::nullopt);
    }
}

bool isPinnedTo(const JobData& job, StageId stage, int processor) {
    return std::ranges::any_of(job.pins, [&](const PinData& pin) {
        return pin.stage == stage && std::ranges::count(pin.processors, processor) > 0;
    });
}

void setDurationAndSize(InstanceData& data, TaskRef task, Decimal duration, int size) {
    TaskData& given = data.jobs[task.job].tasks[task.stage];
    const StageData& stage = data.stages[task.stage];
    if (validTime(duration).isZero()) {
        given = {};
        return;
    }
    given.size = size;
    if (duration == given.duration) {
        return;
    }
    if (given.durationOn.empty() && stage.processorSpeeds.empty()) {
        given.duration = duration;
        return;
    }
    std::vector<std::optional<Decimal>> times = timesOnAll(given, stage);
    for (int processor = 0; processor < stage.processors; ++processor) {
        std::optional<Decimal>& time = times[processor];
        const int speed = speedOf(stage, processor);
        if (given.duration.isZero() || time == timeAtSpeed(given.duration, speed)) {
            time = timeAtSpeed(duration, speed);
        } else if (time) {
            time = inProportion(*time, inFinestTicks(duration), inFinestTicks(given.duration),
                                duration.decimals());
        }
    }
    given.duration = duration;
    storeTimes(given, std::move(times));
}

bool hasRulesOfItsOwn(const TaskData& task, const StageData& stage) {
    for (int processor = 0; processor < std::ssize(task.durationOn); ++processor) {
        if (task.durationOn[processor] != timeAtSpeed(task.duration, speedOf(stage, processor))) {
            return true;
        }
    }
    return task.family || !task.waitAfter.isZero();
}

void setAllWaits(InstanceData& data, StageId stage, Decimal wait) {
    validTime(wait);
    for (JobId job = 0; job < std::ssize(data.jobs); ++job) {
        if (hasWaitAhead(data, {job, stage})) {
            data.jobs[job].tasks[stage].waitAfter = wait;
        }
    }
}

std::optional<Decimal> commonWait(const InstanceData& data, StageId stage) {
    std::optional<Decimal> common;
    for (JobId job = 0; job < std::ssize(data.jobs); ++job) {
        const TaskData& task = data.jobs[job].tasks[stage];
        if (!hasWaitAhead(data, {job, stage}) || (task.waitAfter.isZero() && endsAt(data.jobs[job], stage))) {
            continue;
        }
        if (common && *common != task.waitAfter) {
            return std::nullopt;
        }
        common = task.waitAfter;
    }
    return common.value_or(Decimal());
}

bool endsAt(const JobData& job, StageId stage) {
    return std::all_of(job.tasks.begin() + stage + 1, job.tasks.end(),
                       [](const TaskData& task) { return task.duration.isZero(); });
}

} // namespace cdads
