#include "core/constraints/conflicts.h"

#include "core/model/input_error.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

std::string pinText(const Instance& instance, TaskRef task) {
    return fmt::format("{} at {} (pinned at {})", inQuotes(instance.jobName(task.job)),
                       inQuotes(instance.stageName(task.stage)),
                       instance.timeText(instance.pin(task.job, task.stage)->start));
}

std::string listOfPins(const Instance& instance, const std::vector<TaskRef>& tasks) {
    constexpr std::size_t mostListed = 8;
    std::string list;
    for (std::size_t index = 0; index < std::min(tasks.size(), mostListed); ++index) {
        const char* separator = index + 1 == tasks.size() ? " and " : ", ";
        list += (index == 0 ? "" : separator) + pinText(instance, tasks[index]);
    }
    return tasks.size() > mostListed ? fmt::format("{} and {} more", list, tasks.size() - mostListed) : list;
}

std::string downtimeText(const Instance& instance, const Downtime& period) {
    return fmt::format("the downtime from {} to {}", instance.timeText(period.from),
                       instance.timeText(period.to, Edge::End));
}

const Downtime* downtimeWithin(const Instance& instance, const Pin& pin,
                               std::span<const ProcessorRange> processors) {
    const std::span<const Downtime> periods = instance.downtimeAt(pin.task.stage);
    const auto hit = std::ranges::find_if(
        periods, [&](const Downtime& period) { return collides(period, pin.start, pin.end, processors); });
    return hit == periods.end() ? nullptr : &*hit;
}

std::string earlierTasksText(bool hasWaits, bool hasShifts, bool isHindered) {
    return fmt::format("its earlier tasks{} take that long{}{}", hasWaits ? " and waits" : "",
                       hasShifts ? " in their stages' shifts" : "",
                       isHindered ? " between other pins and downtime" : "");
}

} // namespace

NoSchedule pinnedOffShift(const Instance& instance, const Pin& pin) {
    return {fmt::format("{} would start outside the stage's shifts; the next one begins at {}",
                        pinText(instance, pin.task),
                        instance.timeText(instance.rules(pin.task.stage).hours().nextOpen(pin.start))),
            {pin.task},
            true};
}

NoSchedule clashOnProcessors(const Instance& instance, const Pin& pin) {
    if (const Downtime* period = downtimeWithin(instance, pin, pin.processors)) {
        return {pinText(instance, pin.task) + " would run in " + downtimeText(instance, *period),
                {pin.task},
                true};
    }
    for (const Pin& other : instance.pinsAt(pin.task.stage)) {
        const std::vector<ProcessorRange> shared =
            sharedProcessors({.processors = pin.processors}, {.processors = other.processors});
        if (&other != &pin && other.start < pin.end && pin.start < other.end && !shared.empty()) {
            const std::vector both{other.task, pin.task};
            return {fmt::format("{} would overlap on {}", listOfPins(instance, both),
                                instance.processorText(pin.task.stage, shared.front().first)),
                    both, true};
        }
    }
    return overloadAt(instance, pin);
}

NoSchedule overloadAt(const Instance& instance, const Pin& pin) {
    const int processors = instance.processors(pin.task.stage);
    const Downtime* period = downtimeWithin(instance, pin, std::array{ProcessorRange{0, processors}});
    std::vector<TaskRef> tasks;
    for (const Pin& other : instance.pinsAt(pin.task.stage)) {
        // Without downtime or named processors, the pins that run at its start are to blame alone.
        const bool counts = other.start <= pin.start || period != nullptr || !other.processors.empty();
        if (counts && other.start < pin.end && pin.start < other.end) {
            tasks.push_back(other.task);
        }
    }
    if (period != nullptr && (tasks.size() == 1 || period->processors.count == processors)) {
        return {pinText(instance, pin.task) + " would run in " + downtimeText(instance, *period),
                {pin.task},
                true};
    }
    return {fmt::format("{} would run at once, and do not fit on the stage's {}{}",
                        listOfPins(instance, tasks), counted(processors, "processor"),
                        period != nullptr ? " during " + downtimeText(instance, *period) : ""),
            tasks, true};
}

NoSchedule pinnedTooEarly(const Instance& instance, const Pin& pin, Time ready) {
    const JobId job = pin.task.job;
    std::vector<TaskRef> tasks{pin.task};
    Time unhindered = instance.release(job);
    std::string cause = unhindered > 0 ? "its release at " + instance.timeText(unhindered) : "";
    bool hasFreeTasks = false;
    bool hasWaits = false;
    bool hasShifts = false;
    for (StageId stage = 0; stage < pin.task.stage; ++stage) {
        const StageRules& rules = instance.rules(stage);
        if (const Pin* earlier = instance.pin(job, stage)) {
            tasks = {earlier->task, pin.task};
            cause = pinText(instance, earlier->task);
            unhindered = earlier->end;
            hasFreeTasks = hasWaits = hasShifts = false;
        } else if (!instance.task(job, stage).skipped()) {
            if (unhindered < instance.now()) {
                cause = "now, " + instance.timeText(instance.now());
            }
            unhindered = rules.hours().endOf(std::max(unhindered, instance.now()), rules.leastDuration(job));
            hasFreeTasks = true;
            hasShifts = hasShifts || rules.hasShifts();
        }
        unhindered = instance.readyAfter(job, stage, unhindered);
        hasWaits = hasWaits || rules.waitAfter(job) > 0;
    }
    std::string reason = cause.empty() ? "" : "it comes after " + cause;
    if (hasFreeTasks) {
        reason +=
            (reason.empty() ? "" : ", and ") + earlierTasksText(hasWaits, hasShifts, ready > unhindered);
    } else if (hasWaits) {
        reason += " and the wait that follows it";
    }
    return {fmt::format("{} cannot start before {}: {}", pinText(instance, pin.task),
                        instance.timeText(ready), reason),
            tasks, true};
}

NoSchedule unmeetablePins(const Instance& instance, const std::vector<JobId>& jobs) {
    std::vector<TaskRef> tasks;
    for (const JobId job : jobs) {
        for (const PinData& pin : instance.data().jobs[job].pins) {
            tasks.push_back({job, pin.stage});
        }
    }
    return {"these pins cannot all be kept, because the earlier tasks of their jobs cannot be done in time; "
            "unpin or move one of " +
                listOfPins(instance, tasks),
            tasks, true};
}

NoSchedule noScheduleFound(const Instance& instance, const std::vector<TaskRef>& missed,
                           std::string_view within) {
    return {fmt::format("found no schedule that meets the pins {}, though one may exist{}", within,
                        missed.empty() ? "" : "; try to unpin " + listOfPins(instance, missed)),
            missed, false};
}

} // namespace cdads
