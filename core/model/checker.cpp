#include "core/model/checker.h"

#include "core/model/input_error.h"
#include "core/model/processor_map.h"

#include <fmt/core.h>

namespace cdads {
namespace {

class Checker {
public:
    explicit Checker(const Instance& instance)
        : instance_(instance), jobReady_(instance.jobCount(), 0), listedAt_(instance.jobCount(), -1) {}

    std::vector<Violation> check(const Schedule& schedule, const ScheduleClaims& claims) {
        for (const ScheduledTask& task : schedule.tasks()) {
            if (!isKnown(task)) {
                report(BrokenRule::UnknownTask, task.job, task.stage, "the instance has no such task");
            }
        }
        for (StageId stage = 0; stage < instance_.stageCount(); ++stage) {
            checkStage(stage, schedule.tasksAt(stage));
        }
        checkClaims(schedule.makespan(), claims);
        return std::move(violations_);
    }

private:
    /// For each processor, the task seen so far that leaves it last.
    using Holders = ProcessorMap<const ScheduledTask*>;

    bool isKnown(const ScheduledTask& task) const {
        return task.job >= 0 && task.job < instance_.jobCount() && task.stage >= 0 &&
               task.stage < instance_.stageCount() && !instance_.task(task.job, task.stage).skipped();
    }

    void checkStage(StageId stage, std::span<const ScheduledTask> tasks) {
        Holders holders(instance_.processors(stage), nullptr);
        for (const ScheduledTask& task : tasks) {
            if (!isKnown(task)) {
                continue;
            }
            if (listedAt_[task.job] == stage) {
                report(BrokenRule::DuplicateTask, task.job, stage, "listed twice");
                continue;
            }
            listedAt_[task.job] = stage;
            checkTimes(task);
            checkProcessors(task, holders);
        }
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            if (listedAt_[job] != stage && !instance_.task(job, stage).skipped()) {
                report(BrokenRule::MissingTask, job, stage, "missing from the schedule");
            }
        }
    }

    void checkTimes(const ScheduledTask& task) {
        const Time duration = instance_.task(task.job, task.stage).duration;
        if (task.start + duration != task.end) {
            report(BrokenRule::WrongDuration, task.job, task.stage,
                   fmt::format("runs from {} to {}, but its duration is {}", text(task.start), text(task.end),
                               text(duration)));
        }
        if (task.start < jobReady_[task.job]) {
            report(BrokenRule::StartsTooEarly, task.job, task.stage,
                   fmt::format("starts at {}, but the job is not ready before {}", text(task.start),
                               text(jobReady_[task.job])));
        }
        jobReady_[task.job] = std::max(jobReady_[task.job], task.end);
    }

    void checkProcessors(const ScheduledTask& task, Holders& holders) {
        const int available = instance_.processors(task.stage);
        int held = 0;
        int previousEnd = 0;
        for (const ProcessorRange range : task.processors) {
            if (range.first < 0 || range.count < 1 || range.end() > available) {
                report(BrokenRule::NoSuchProcessor, task.job, task.stage,
                       fmt::format("uses processor {}, but the stage has {}",
                                   range.first < 0 ? range.first + 1 : range.end(),
                                   counted(available, "processor")));
            } else if (range.first < previousEnd) {
                report(BrokenRule::WrongProcessorCount, task.job, task.stage,
                       fmt::format("lists processor {} twice or out of order", range.first + 1));
                continue;
            } else {
                occupy(task, range, holders);
                previousEnd = range.end();
            }
            held += range.count;
        }
        if (const int size = instance_.task(task.job, task.stage).size; held != size) {
            report(BrokenRule::WrongProcessorCount, task.job, task.stage,
                   fmt::format("holds {}, but needs {}", counted(held, "processor"), size));
        }
    }

    void occupy(const ScheduledTask& task, ProcessorRange range, Holders& holders) {
        std::vector<std::pair<ProcessorRange, const ScheduledTask*>> outlasting;
        holders.forEach(range, [&](ProcessorRange part, const ScheduledTask* other) {
            if (other != nullptr && other->end > task.start) {
                reportOverlap(task, *other, part);
                if (other->end > task.end) {
                    outlasting.emplace_back(part, other);
                }
            }
        });
        holders.set(range, &task);
        for (const auto& [part, other] : outlasting) {
            holders.set(part, other);
        }
    }

    void reportOverlap(const ScheduledTask& task, const ScheduledTask& other, ProcessorRange shared) {
        const std::string where = shared.count == 1
                                      ? fmt::format("processor {}", shared.first + 1)
                                      : fmt::format("processors {} to {}", shared.first + 1, shared.end());
        report(BrokenRule::Overlap, task.job, task.stage,
               fmt::format("overlaps job {} on {} from {} to {}", other.job + 1, where, text(task.start),
                           text(std::min(task.end, other.end))));
    }

    void checkClaims(Time makespan, const ScheduleClaims& claims) {
        const auto reportClaim = [this](std::string message) {
            violations_.push_back({BrokenRule::WrongClaim, std::move(message)});
        };
        if (claims.makespan && *claims.makespan != makespan) {
            reportClaim(fmt::format("the makespan is {}, but is stated as {}", text(makespan),
                                    text(*claims.makespan)));
        }
        if (claims.lowerBound && *claims.lowerBound > makespan) {
            reportClaim(fmt::format("the lower bound {} exceeds the makespan {}", text(*claims.lowerBound),
                                    text(makespan)));
        }
        if (claims.optimal && *claims.optimal != (claims.lowerBound == makespan)) {
            reportClaim("\"optimal\" must be true exactly when the lower bound meets the makespan");
        }
    }

    void report(BrokenRule rule, JobId job, StageId stage, std::string_view fault) {
        violations_.push_back({rule, fmt::format("job {}, stage {}: {}", job + 1, stage + 1, fault)});
    }

    std::string text(Time time) const { return instance_.scale().toString(time); }

    const Instance& instance_;
    std::vector<Time> jobReady_;
    std::vector<StageId> listedAt_;
    std::vector<Violation> violations_;
};

} // namespace

std::vector<Violation> checkSchedule(const Instance& instance, const Schedule& schedule,
                                     const ScheduleClaims& claims) {
    return Checker(instance).check(schedule, claims);
}

} // namespace cdads
