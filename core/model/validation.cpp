#include "core/model/validation.h"

#include "core/model/input_error.h"
#include "core/model/limits.h"
#include "core/model/time.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

int countWithin(std::int64_t count, int least, int limit, std::string_view noun) {
    if (count < least) {
        throw InputError(fmt::format("found {}, expected at least {}", counted(count, noun), least));
    }
    if (count > limit) {
        throw InputError(
            fmt::format("found {}, but the limit is {}", counted(count, noun), counted(limit, noun)));
    }
    return static_cast<int>(count);
}

std::string subject(std::string_view kind, int index, const std::string& name) {
    return fmt::format("{} {}", kind, name.empty() ? std::to_string(index + 1) : inQuotes(name));
}

/// Returns the number of tasks that the job does not skip.
int validateJob(const InstanceData& data, JobId id) {
    const JobData& job = data.jobs[id];
    std::optional<StageId> faultyStage;
    int tasks = 0;
    try {
        if (job.tasks.size() != data.stages.size()) {
            throw InputError(fmt::format("found {}, expected {}: one for each stage",
                                         counted(std::ssize(job.tasks), "task"), data.stages.size()));
        }
        validDue(job.due.value_or(Decimal()));
        countWithin(std::ssize(job.fields), 0, limits::fields, "field");
        validTime(job.release);
        validWeight(job.weight);
        for (StageId stage = 0; stage < std::ssize(data.stages); ++stage) {
            faultyStage = stage;
            const TaskData& task = job.tasks[stage];
            validTask(task.duration, task.size, data.stages[stage].processors);
            tasks += task.duration.isZero() ? 0 : 1;
        }
        faultyStage.reset();
        for (const PinData& pin : job.pins) {
            if (pin.stage <= faultyStage.value_or(-1) || pin.stage >= std::ssize(data.stages)) {
                throw InputError("its pins must be at stages of the plan, in their order");
            }
            faultyStage = pin.stage;
            validatePin(pin, job.tasks[pin.stage], data.stages[pin.stage].processors);
        }
    } catch (const InputError& error) {
        const std::string stage =
            faultyStage ? " at " + subject("stage", *faultyStage, data.stages[*faultyStage].name) : "";
        throw error.at(0, subject("job", id, job.name) + stage);
    }
    return tasks;
}

void requireProcessor(int processor, int processors) {
    if (processor < 0 || processor >= processors) {
        throw InputError(fmt::format("there is no processor {}; the stage has {}",
                                     std::int64_t{processor} + 1, processors));
    }
}

} // namespace

int validJobCount(std::int64_t count) {
    return countWithin(count, 1, limits::jobs, "job");
}

int validStageCount(std::int64_t count) {
    return countWithin(count, 1, limits::stages, "stage");
}

int validTaskCount(std::int64_t count) {
    return countWithin(count, 0, limits::tasks, "task");
}

int validProcessorCount(std::int64_t count) {
    return countWithin(count, 1, limits::processors, "processor");
}

Decimal validTime(Decimal time) {
    if (time.digits() < 0) {
        throw InputError(fmt::format("{} is negative; expected a time of 0 or more", time.toString()));
    }
    if (time.decimals() < 0 || time.decimals() > limits::decimals) {
        throw InputError(fmt::format("a time may have from 0 to {} decimals", limits::decimals));
    }
    if (time.digits() > limits::time * powerOfTen(time.decimals())) {
        throw InputError(fmt::format("{} is too large; the limit for a time is {}", time.toString(),
                                     Decimal(limits::time).toString(".", ",")));
    }
    return time;
}

Decimal validDue(Decimal time) {
    if (time.digits() >= 0) {
        return validTime(time);
    }
    validTime(Decimal(1, time.decimals()));
    if (time.digits() < -limits::time * powerOfTen(time.decimals())) {
        throw InputError(fmt::format("{} is too early; the limit for a due date is -{}", time.toString(),
                                     Decimal(limits::time).toString(".", ",")));
    }
    return time;
}

TaskData validTask(Decimal duration, std::int64_t size, int processors) {
    if (validTime(duration).isZero()) {
        return {};
    }
    if (size < 1) {
        throw InputError(fmt::format("the size is {}; expected at least 1 processor", size));
    }
    if (size > processors) {
        throw InputError(fmt::format("the task needs {}, but the stage has only {}",
                                     counted(size, "processor"), processors));
    }
    return {duration, static_cast<int>(size)};
}

int validWeight(std::int64_t weight) {
    if (weight < 0 || weight > limits::weight) {
        throw InputError(
            fmt::format("the weight is {}; expected a whole number from 0 to {}", weight, limits::weight));
    }
    return static_cast<int>(weight);
}

void validateDowntime(const DowntimeData& period, int processors) {
    const TimeScale finest(limits::decimals);
    const bool isDated = period.fromDate && period.toDate;
    if (finest.toTicks(validTime(period.to)) < finest.toTicks(validTime(period.from)) ||
        (isDated && period.toDate->moment < period.fromDate->moment)) {
        throw InputError("the downtime ends before it begins");
    }
    if (period.to == period.from && (!isDated || period.toDate->moment == period.fromDate->moment)) {
        throw InputError("the downtime ends as it begins; expected it to take some working time");
    }
    requireProcessor(period.processor.value_or(0), processors);
}

void validatePin(const PinData& pin, const TaskData& task, int processors) {
    validTime(pin.start);
    if (task.duration.isZero()) {
        throw InputError("a skipped stage cannot be pinned");
    }
    if (!pin.processors.empty() && std::ssize(pin.processors) != task.size) {
        throw InputError(fmt::format("it is pinned to {}, but holds {}",
                                     counted(std::ssize(pin.processors), "processor"), task.size));
    }
    if (std::ranges::adjacent_find(pin.processors, std::greater_equal()) != pin.processors.end()) {
        throw InputError("its pin lists a processor twice or out of order");
    }
    for (const int processor : pin.processors) {
        requireProcessor(processor, processors);
    }
}

void validate(const InstanceData& data) {
    const int stageCount = validStageCount(std::ssize(data.stages));
    const int jobCount = validJobCount(std::ssize(data.jobs));
    validTime(data.now);
    std::int64_t periods = 0;
    for (StageId stage = 0; stage < stageCount; ++stage) {
        try {
            validProcessorCount(data.stages[stage].processors);
            for (const DowntimeData& period : data.stages[stage].downtime) {
                validateDowntime(period, data.stages[stage].processors);
            }
            periods += std::ssize(data.stages[stage].downtime);
        } catch (const InputError& error) {
            throw error.at(0, subject("stage", stage, data.stages[stage].name));
        }
    }
    countWithin(periods, 0, limits::downtime, "downtime period");
    int tasks = 0;
    std::int64_t pinnedProcessors = 0;
    for (JobId job = 0; job < jobCount; ++job) {
        tasks += validateJob(data, job);
        for (const PinData& pin : data.jobs[job].pins) {
            pinnedProcessors += std::ssize(pin.processors);
        }
    }
    countWithin(pinnedProcessors, 0, limits::pinnedProcessors, "pinned processor");
    validTaskCount(tasks);
}

} // namespace cdads
