#include "core/placing/pin_placement.h"

#include "core/model/input_error.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace cdads {
namespace {

/// The least time for which some task could come before the job's and shorten its changeover from `longest`.
Time shortestGoBetween(const Instance& instance, TaskRef task, Time longest, bool canBeFree) {
    const StageRules& rules = instance.rules(task.stage);
    Time shortest = never;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        const Pin* pin = instance.pin(job, task.stage);
        const Time changeover = rules.changeover(rules.family(job), rules.family(task.job));
        if (job != task.job && rules.leastDuration(job) > 0 && changeover < longest &&
            (pin == nullptr ? canBeFree : pin->processors.empty())) {
            shortest = std::min(shortest, rules.leastDuration(job) + changeover);
        }
    }
    return shortest;
}

NoSchedule noRoomForChangeover(const FixedStage& fixed, int processor, const FixedStage::Block& pin,
                               const FixedStage::Block* before, Time changeover) {
    const Instance& instance = fixed.instance();
    const StageId stage = fixed.stage();
    std::vector<TaskRef> pins{{pin.job, stage}};
    std::string obstacle = before == nullptr ? "the plan's start" : "the downtime before it";
    if (before != nullptr && before->job != FixedStage::noJob) {
        pins.insert(pins.begin(), {before->job, stage});
        obstacle = "the pinned " + inQuotes(instance.jobName(before->job));
    }
    return {fmt::format("{} at {} (pinned at {}) needs a changeover of {} on {}, but {} leaves only {}",
                        inQuotes(instance.jobName(pin.job)), inQuotes(instance.stageName(stage)),
                        instance.timeText(instance.pin(pin.job, stage)->start),
                        instance.scale().toString(changeover), instance.processorText(stage, processor),
                        obstacle, instance.scale().toString(pin.from - pin.floor)),
            pins, true};
}

void refuseCrowdedPins(const FixedStage& fixed, int processor) {
    const Instance& instance = fixed.instance();
    const StageRules& rules = instance.rules(fixed.stage());
    const Time now = rules.hours().workedBy(instance.now());
    const FixedStage::Block* before = nullptr;
    const FixedStage::Block* lastTask = nullptr;
    for (const FixedStage::Block& block : fixed.blocks(processor)) {
        if (block.job != FixedStage::noJob) {
            const Time changeover = rules.changeover(
                lastTask != nullptr ? rules.family(lastTask->job) : beforeFirstTask, rules.family(block.job));
            const Time room = block.from - (lastTask != nullptr ? lastTask->to : 0);
            if (block.floor + changeover > block.from &&
                shortestGoBetween(instance, {block.job, fixed.stage()}, block.from - block.floor + 1,
                                  now < block.from) > room) {
                throw noRoomForChangeover(fixed, processor, block, before, changeover);
            }
            lastTask = &block;
        }
        before = &block;
    }
}

/// On the quickest processors that have room for the changeovers too, or else that are free.
bool holdPinAnywhere(FixedStage& fixed, const Pin& pin) {
    const Instance& instance = fixed.instance();
    const StageRules& rules = instance.rules(fixed.stage());
    const JobId job = pin.task.job;
    const Time start = rules.hours().workedBy(pin.start);
    std::vector<Time> durations;
    durations.reserve(instance.processors(fixed.stage()));
    for (int processor = 0; processor < instance.processors(fixed.stage()); ++processor) {
        durations.push_back(rules.duration(job, processor));
    }
    const std::set<Time> ascending(durations.begin(), durations.end());
    for (const bool needsRoom : {true, false}) {
        for (const Time duration : ascending) {
            std::vector<int> chosen;
            for (int processor = 0; processor < std::ssize(durations) && duration != never; ++processor) {
                if (durations[processor] <= duration &&
                    (needsRoom ? fixed.hasRoom(processor, job, start, start + duration)
                               : fixed.isFree(processor, start, start + duration))) {
                    chosen.push_back(processor);
                }
            }
            if (const int size = instance.task(job, fixed.stage()).size; std::ssize(chosen) >= size) {
                return holdPinOn(fixed, pin, rangesOf(std::span(chosen).first(size)));
            }
        }
    }
    return false;
}

} // namespace

bool suitsTask(const Instance& instance, TaskRef task, std::span<const ProcessorRange> processors) {
    return !processors.empty() && processors.back().end() <= instance.processors(task.stage) &&
           std::ssize(processorsIn(processors)) == instance.task(task.job, task.stage).size &&
           instance.rules(task.stage).duration(task.job, processors) != never;
}

bool holdPinOn(FixedStage& fixed, const Pin& pin, std::span<const ProcessorRange> processors) {
    const Instance& instance = fixed.instance();
    if (!suitsTask(instance, pin.task, processors)) {
        return false;
    }
    const OpenHours& hours = instance.rules(fixed.stage()).hours();
    const Time end = instance.endOf(pin.task, pin.start, processors);
    const bool isFree = std::ranges::all_of(processorsIn(processors), [&](int processor) {
        return fixed.isFree(processor, hours.workedBy(pin.start), hours.workedBy(end));
    });
    if (isFree) {
        fixed.hold({pin.task.job, pin.task.stage, pin.start, end, {processors.begin(), processors.end()}});
    }
    return isFree;
}

FixedStage withNamedPins(const Instance& instance, StageId stage) {
    FixedStage fixed(instance, stage);
    for (const Pin& pin : instance.pinsAt(stage)) {
        if (!pin.processors.empty()) {
            fixed.hold({pin.task.job, stage, pin.start, pin.end, pin.processors});
        }
    }
    for (int processor = 0; processor < instance.processors(stage); ++processor) {
        refuseCrowdedPins(fixed, processor);
    }
    return fixed;
}

std::optional<FixedStage> withOpenPins(const FixedStage& named,
                                       std::span<const ScheduledTask* const> wishes) {
    const Instance& instance = named.instance();
    std::vector<const Pin*> open;
    for (const Pin& pin : instance.pinsAt(named.stage())) {
        if (!named.holds(pin.task.job)) {
            open.push_back(&pin);
        }
    }
    const int attempts = std::clamp(40'000 / std::max(1, instance.taskCount()), 2, 60);
    for (int attempt = 0; attempt < attempts; ++attempt) {
        FixedStage fixed = named;
        for (const Pin* pin : attempt == 0 && !wishes.empty() ? open : std::vector<const Pin*>()) {
            if (const ScheduledTask* wish = wishes[pin->task.job]) {
                holdPinOn(fixed, *pin, wish->processors);
            }
        }
        const auto stuck = std::ranges::find_if(open, [&fixed](const Pin* pin) {
            return !fixed.holds(pin->task.job) && !holdPinAnywhere(fixed, *pin);
        });
        if (stuck == open.end()) {
            return fixed;
        }
        // The one that was left without chooses first the next time.
        std::rotate(open.begin(), stuck, stuck + 1);
    }
    return std::nullopt;
}

} // namespace cdads
