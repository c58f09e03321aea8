#include "core/constraints/open_work.h"

#include "core/constraints/general_scheme.h"
#include "core/generation/mirror.h"
#include "core/model/input_error.h"
#include "core/model/plain_data.h"

#include <algorithm>
#include <utility>

namespace cdads {
namespace {

std::vector<BusyPeriod> busyPeriodsOf(const Timeline& load) {
    std::vector<BusyPeriod> periods;
    for (std::size_t change = 0; change + 1 < load.changes().size(); ++change) {
        const BusyPeriod period{load.changes()[change], load.changes()[change + 1], load.busyFrom(change)};
        if (!periods.empty() && periods.back().to == period.from && periods.back().size == period.size) {
            periods.back().to = period.to;
        } else if (period.size > 0) {
            periods.push_back(period);
        }
    }
    return periods;
}

} // namespace

std::unique_ptr<OpenWork> OpenWork::of(const FixedWork& fixed, Objective objective) {
    const Instance& instance = fixed.instance();
    InstanceData data;
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        if (fixed.namesProcessors(stage) && instance.processors(stage) > StageNaming::mostProcessors) {
            return nullptr;
        }
        data.stages.push_back({.processors = instance.processors(stage)});
    }
    std::vector<TaskRef> firstTasks;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        bool hasPiece = false;
        for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
            hasPiece = hasPiece && instance.pin(job, stage) == nullptr;
            if (fixed.isFree(job, stage)) {
                if (!std::exchange(hasPiece, true)) {
                    firstTasks.push_back({job, stage});
                    data.jobs.push_back({.tasks = std::vector<TaskData>(instance.stageCount())});
                }
                data.jobs.back().tasks[stage] = plainTask(instance, job, stage);
            }
        }
    }
    try {
        return std::unique_ptr<OpenWork>(
            new OpenWork(fixed, objective, firstTasks, Instance(std::move(data), instance.scale())));
    } catch (const InputError&) {
        return nullptr;
    }
}

OpenWork::OpenWork(const FixedWork& fixed, Objective objective, const std::vector<TaskRef>& firstTasks,
                   Instance pieces)
    : fixed_(fixed), pieces_(std::move(pieces)), mirror_(pieces_.mirror()) {
    const Instance& instance = fixed.instance();
    const bool weighsDueDates = objective == Objective::Tardiness;
    std::vector<Time> fixedEnds(instance.jobCount());
    for (const Pin& pin : instance.pins()) {
        fixedEnds[pin.task.job] = pin.end;
    }
    std::vector<bool> endsFreely(instance.jobCount());
    for (const auto [job, first] : firstTasks) {
        StageId last = first;
        while (pieces_.task(static_cast<JobId>(jobs_.size()), last).tail > 0) {
            ++last;
        }
        const Time deadline = fixed.latestEnd(job, last);
        const bool isDue =
            weighsDueDates && deadline == never && instance.due(job) && instance.weight(job) > 0;
        endsFreely[job] = deadline == never;
        jobs_.push_back(job);
        lastStages_.push_back(last);
        dates_.push_back({isDue ? *instance.due(job) : never, deadline, isDue ? instance.weight(job) : 0});
        surroundings_.releases.push_back(fixed.earliestStart(job, first));
    }
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        fixedScore_.makespan = std::max(fixedScore_.makespan, fixedEnds[job]);
        if (weighsDueDates && !endsFreely[job]) {
            fixedScore_.tardiness +=
                instance.weight(job) * std::max<Time>(0, fixedEnds[job] - instance.due(job).value_or(never));
        }
    }
    for (StageId stage = 0; stage < instance.stageCount(); ++stage) {
        surroundings_.busy.push_back(busyPeriodsOf(fixed.load(stage)));
        namings_.push_back(fixed.namesProcessors(stage) ? std::optional(StageNaming(fixed, stage))
                                                        : std::nullopt);
    }
}

Timetable OpenWork::timetableOf(const Schedule& schedule) const {
    const Timetable whole = cdads::timetableOf(fixed_.instance(), schedule);
    Timetable timetable{StartTimes(pieces_), schedule.makespan()};
    for (StageId stage = 0; stage < pieces_.stageCount(); ++stage) {
        std::ranges::transform(jobs_, timetable.starts.at(stage).begin(),
                               [&](JobId job) { return whole.starts.at(stage)[job]; });
    }
    return timetable;
}

std::vector<Time> OpenWork::endsOf(const Timetable& timetable) const {
    std::vector<Time> ends(jobs_.size());
    for (JobId piece = 0; piece < pieces_.jobCount(); ++piece) {
        ends[piece] =
            timetable.starts.at(lastStages_[piece])[piece] + pieces_.task(piece, lastStages_[piece]).duration;
    }
    return ends;
}

Score OpenWork::scoreOf(std::span<const Time> ends) const {
    Score score = fixedScore_;
    for (JobId piece = 0; piece < pieces_.jobCount(); ++piece) {
        score.miss += std::max<Time>(0, ends[piece] - dates_[piece].deadline);
        score.tardiness += dates_[piece].weight * std::max<Time>(0, ends[piece] - dates_[piece].due);
        score.makespan = std::max(score.makespan, ends[piece]);
    }
    return score;
}

std::optional<Timetable> OpenWork::latest(const Timetable& timetable,
                                          const Interruption& interruption) const {
    const Time makespan = timetable.makespan;
    Surroundings mirrored{endsOf(timetable)};
    for (JobId piece = 0; piece < pieces_.jobCount(); ++piece) {
        const Time end = mirrored.releases[piece];
        mirrored.releases[piece] =
            makespan - std::max(end, std::min({makespan, dates_[piece].due, dates_[piece].deadline}));
    }
    for (StageId stage = pieces_.stageCount() - 1; stage >= 0; --stage) {
        std::vector<BusyPeriod>& periods =
            mirrored.busy.emplace_back(surroundings_.busy[stage].rbegin(), surroundings_.busy[stage].rend());
        for (BusyPeriod& period : periods) {
            period = {makespan - period.to, makespan - period.from, period.size};
        }
    }
    const std::optional<Timetable> early =
        justifyWithin(mirror_, mirrored, reflect(mirror_, timetable), interruption);
    return early ? std::optional(Timetable{reflect(pieces_, early->starts, makespan), makespan})
                 : std::nullopt;
}

std::vector<ScheduledTask> OpenWork::unnamedTasksAt(StageId stage, const Timetable& timetable) const {
    std::vector<ScheduledTask> tasks;
    tasks.reserve(fixed_.instance().jobCount());
    for (const JobId piece : startOrder(pieces_, timetable.starts, stage)) {
        const Time start = timetable.starts.at(stage)[piece];
        tasks.push_back({jobs_[piece], stage, start, start + pieces_.task(piece, stage).duration});
    }
    const auto free = std::ssize(tasks);
    for (const Pin& pin : fixed_.instance().pinsAt(stage)) {
        if (pin.processors.empty()) {
            tasks.push_back({pin.task.job, stage, pin.start, pin.end});
        }
    }
    std::ranges::inplace_merge(tasks, tasks.begin() + free, {}, &ScheduledTask::start);
    return tasks;
}

bool OpenWork::mayLackNames() const {
    return std::ranges::any_of(
        namings_, [](const std::optional<StageNaming>& naming) { return naming && naming->canFail(); });
}

int OpenWork::namingFailures(const Timetable& timetable) const {
    int failures = 0;
    for (StageId stage = 0; stage < pieces_.stageCount(); ++stage) {
        if (namings_[stage] && namings_[stage]->canFail()) {
            failures += StageNaming(*namings_[stage]).name(unnamedTasksAt(stage, timetable));
        }
    }
    return failures;
}

Schedule OpenWork::publish(const Timetable& timetable) const {
    std::vector<ScheduledTask> all;
    for (StageId stage = 0; stage < pieces_.stageCount(); ++stage) {
        std::vector<ScheduledTask> tasks = unnamedTasksAt(stage, timetable);
        if (std::optional<StageNaming> naming = namings_[stage]) {
            naming->name(tasks);
            for (std::size_t task = 0; task < tasks.size(); ++task) {
                tasks[task].processors = naming->processorsOf(task);
            }
        }
        std::ranges::move(tasks, std::back_inserter(all));
        for (const Pin& pin : fixed_.instance().pinsAt(stage)) {
            if (!pin.processors.empty()) {
                all.push_back({pin.task.job, stage, pin.start, pin.end, pin.processors});
            }
        }
    }
    return withTidyProcessors(fixed_, std::move(all));
}

} // namespace cdads
