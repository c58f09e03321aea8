#include "tests/support/constrained.h"

#include "core/edit/constraint_edits.h"
#include "tests/support/shops.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <set>
#include <utility>

namespace cdads::testing {
namespace {

std::vector<int> bitsOf(unsigned mask) {
    std::vector<int> processors;
    for (; mask != 0; mask &= mask - 1) {
        processors.push_back(std::countr_zero(mask));
    }
    return processors;
}

/// One stage while tasks are appended to its processors, one tick at a time.
struct NaiveStage {
    const Instance* instance;
    StageId stage;
    std::vector<Time> freeFrom = std::vector<Time>(instance->processors(stage));

    /// Nothing if it misses its pin.
    std::optional<Time> append(JobId job, const std::vector<int>& processors, Time ready) {
        const Time duration = instance->task(job, stage).duration;
        const Pin* pin = instance->pin(job, stage);
        Time start = std::max(ready, pin != nullptr ? pin->start : instance->now());
        for (const int processor : processors) {
            start = std::max(start, freeFrom[processor]);
        }
        while (isDown(processors, start, start + duration)) {
            ++start;
        }
        for (const int processor : processors) {
            freeFrom[processor] = start + duration;
        }
        const bool isOff =
            pin != nullptr &&
            (start != pin->start || (!pin->processors.empty() && pin->processors != rangesOf(processors)));
        return isOff ? std::nullopt : std::optional(start);
    }

    bool isDown(const std::vector<int>& processors, Time from, Time to) const {
        return std::ranges::any_of(instance->data().stages[stage].downtime, [&](const DowntimeData& period) {
            return instance->scale().toTicks(period.from) < to &&
                   from < instance->scale().toTicks(period.to) &&
                   (!period.processor || std::ranges::count(processors, *period.processor) > 0);
        });
    }
};

struct PartialStage {
    NaiveStage stage;
    std::vector<Time> ends;
    unsigned placedJobs;
};

void addOutcomes(const Instance& instance, StageId stage, const std::vector<Time>& ready,
                 std::set<std::vector<Time>>& outcomes) {
    for (std::vector<PartialStage> open{{{&instance, stage}, ready, 0}}; !open.empty();) {
        const PartialStage partial = open.back();
        open.pop_back();
        bool isComplete = true;
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            const Task& task = instance.task(job, stage);
            const bool isOpen = !task.skipped() && (partial.placedJobs >> job & 1U) == 0;
            isComplete = isComplete && !isOpen;
            for (unsigned mask = 1; isOpen && mask < 1U << instance.processors(stage); ++mask) {
                PartialStage next = partial;
                if (const std::optional<Time> start = std::popcount(mask) == task.size
                                                          ? next.stage.append(job, bitsOf(mask), ready[job])
                                                          : std::nullopt) {
                    next.ends[job] = *start + task.duration;
                    next.placedJobs |= 1U << job;
                    open.push_back(std::move(next));
                }
            }
        }
        if (isComplete) {
            outcomes.insert(partial.ends);
        }
    }
}

} // namespace

InstanceData withDatesAndDowntime(const Instance& plain, Random& random) {
    InstanceData data = plain.data();
    const int horizon = 4 * (plain.jobCount() + plain.stageCount());
    for (JobData& job : data.jobs) {
        job.release = Decimal(std::max(0, random.between(-horizon / 2, horizon / 2)));
        job.due =
            random.between(0, 3) == 0 ? std::nullopt : std::optional(Decimal(random.between(0, 2 * horizon)));
        job.weight = random.between(0, 1) == 0 ? 1 : random.between(0, 4);
    }
    for (StageData& stage : data.stages) {
        for (int period = random.between(-1, 2); period > 0; --period) {
            const int from = random.between(0, horizon);
            const int processor = random.between(-1, stage.processors - 1);
            stage.downtime.push_back({processor < 0 ? std::nullopt : std::optional(processor), Decimal(from),
                                      Decimal(from + random.between(1, 8))});
        }
    }
    return data;
}

Schedule randomSchedule(const Instance& instance, Random& random) {
    std::vector<ScheduledTask> tasks;
    std::vector<Time> ready(instance.jobCount());
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        NaiveStage naive{&instance, stage};
        for (const JobId job : randomList(random, instance.jobCount())) {
            if (const Task& task = instance.task(job, stage); !task.skipped()) {
                std::vector<int> processors = randomList(random, instance.processors(stage));
                processors.resize(task.size);
                std::ranges::sort(processors);
                const Time start = *naive.append(job, processors,
                                                 std::max(ready[job], instance.release(job)) +
                                                     std::max(0, random.between(-6, 2)));
                ready[job] = start + task.duration;
                tasks.push_back({job, stage, start, ready[job], rangesOf(processors)});
            }
        }
    }
    return Schedule(std::move(tasks));
}

InstanceData withPinsFrom(const Instance& instance, const Schedule& schedule, int percent, Random& random) {
    InstanceData data = instance.data();
    for (const ScheduledTask& task : schedule.tasks()) {
        if (random.between(1, 100) <= percent) {
            pinTask(data, instance.scale(), task, random.between(0, 1) == 0);
        }
    }
    return data;
}

Score bruteForceScore(const Instance& instance, Objective objective) {
    std::vector<Time> releases(instance.jobCount());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        releases[job] = instance.length(job) > 0 ? instance.release(job) : 0;
    }
    std::set<std::vector<Time>> outcomes{releases};
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        for (const std::vector<Time>& ready : std::exchange(outcomes, {})) {
            addOutcomes(instance, stage, ready, outcomes);
        }
    }
    Score best = noScore;
    for (const std::vector<Time>& ends : outcomes) {
        Score score{0, 0, std::ranges::max(ends)};
        for (JobId job = 0; job < instance.jobCount() && objective == Objective::Tardiness; ++job) {
            score.tardiness += instance.due(job)
                                   ? instance.weight(job) * std::max<Time>(0, ends[job] - *instance.due(job))
                                   : 0;
        }
        best = std::min(best, score);
    }
    return best;
}

std::vector<Method> generalMethods() {
    std::vector<Method> general(methods().begin(), methods().end());
    std::erase_if(general, [](const Method& method) { return !method.supported.cover({Feature::Pins}); });
    return general;
}

} // namespace cdads::testing
