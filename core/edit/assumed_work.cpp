#include "core/edit/assumed_work.h"

#include "core/edit/able_processors.h"
#include "core/edit/finest_ticks.h"
#include "core/model/recorded_work.h"

#include <functional>
#include <set>

namespace cdads {
namespace {

struct JobRecord {
    JobId job;
    WorkRecord* record;
};

/// In the order in which they start.
std::vector<JobRecord> recordsOf(InstanceData& data) {
    std::vector<JobRecord> all;
    for (JobId job = 0; job < std::ssize(data.jobs); ++job) {
        for (WorkRecord& record : data.jobs[job].progress) {
            all.push_back({job, &record});
        }
    }
    std::ranges::stable_sort(all, {}, [](const JobRecord& each) { return finestTicks(each.record->start); });
    return all;
}

// Erasing a record would move the others, so it is first marked by taking its processors away.
void eraseMarkedRecords(InstanceData& data) {
    for (JobData& job : data.jobs) {
        std::erase_if(job.progress, [](const WorkRecord& record) { return record.processors.empty(); });
    }
}

/// -1 if the job has no reported work.
StageId lastReportedStage(const JobData& job) {
    const auto found =
        std::find_if(job.progress.rbegin(), job.progress.rend(), std::mem_fn(&WorkRecord::reported));
    return found != job.progress.rend() ? found->stage : -1;
}

std::vector<ProcessorRange> firstAbleProcessors(const Instance& plan, TaskRef task) {
    std::vector<int> able = ableProcessors(plan, task);
    able.resize(plan.task(task.job, task.stage).size);
    return rangesOf(able);
}

/// Returns when the task has started.
Time assumeDoneBy(JobData& job, const Instance& plan, TaskRef task, const ScheduledTask* place,
                  Time deadline) {
    const TimeScale scale = plan.scale();
    const ScheduledTask* recorded = plan.recorded(task.job, task.stage);
    place = recorded != nullptr ? recorded : place;
    const bool hasPlace = place != nullptr && place->processors.back().end() <= plan.processors(task.stage);
    ScheduledTask work =
        hasPlace ? *place
                 : ScheduledTask{task.job, task.stage, never, never, firstAbleProcessors(plan, task)};
    const auto own = std::ranges::find_if(job.progress, [&](const WorkRecord& record) {
        return record.stage == task.stage && record.state != WorkState::Interrupted;
    });
    if (recorded != nullptr && own->reported) {
        if (own->state == WorkState::Started) {
            own->assumedEnd = scale.toDecimal(
                std::max(std::min(work.end, deadline), scale.toTicks(own->end.value_or(own->start))));
        }
        return work.start;
    }
    if (work.end > deadline) {
        const OpenHours& hours = plan.rules(task.stage).hours();
        const Time latest = hours.startAfter(
            std::max<Time>(0, hours.workedBy(deadline) - workLeftOn(plan, task, work.processors)));
        work.start = std::min({work.start, latest, deadline});
        work.end = deadline;
    }
    if (recorded != nullptr) {
        job.progress.erase(own);
    }
    insertRecord(job, assumedRecord(work, scale, never));
    return work.start;
}

class AssumedWorkShift {
public:
    AssumedWorkShift(InstanceData& data, const Instance& plan)
        : data_(data), plan_(plan), records_(recordsOf(data)) {
        for (StageId stage = 0; stage < plan.stageCount(); ++stage) {
            lanes_.emplace_back(plan.processors(stage));
        }
        for (const auto& [job, record] : records_) {
            for (const int processor : record->reported ? record->processors : std::vector<int>()) {
                lanes_[record->stage][processor].reported.push_back(placeOf(plan, job, *record));
            }
        }
    }

    void run() {
        for (const auto& [job, record] : records_) {
            if (!record->reported && record->stage > lastReportedStage(data_.jobs[job])) {
                shift(job, *record);
            }
        }
        eraseMarkedRecords(data_);
    }

private:
    struct Lane {
        /// By start. Those before `passed` are over before any work that is still to be looked at.
        std::vector<ScheduledTask> reported;
        std::size_t passed = 0;
        /// The last assumed work, if that has been shifted.
        std::optional<ScheduledTask> shifted;
    };

    void shift(JobId job, WorkRecord& record) {
        const ScheduledTask planned = placeOf(plan_, job, record);
        ScheduledTask work = planned;
        const Time duration = workLeftOn(plan_, {job, record.stage}, work.processors);
        Time start = std::max(planned.start, readyAt(job, record.stage));
        for (bool isFirst = true; start < plan_.now() && (isFirst || start != work.start); isFirst = false) {
            if (start != planned.start || meetsDowntime(planned)) {
                work.start = endAcrossPauses(plan_, work.stage, work.processors, start, 1) - 1;
                work.end = endAcrossPauses(plan_, work.stage, work.processors, work.start, duration);
            }
            start = firstStartAfterOthers(work, planned.start);
        }
        if (start >= plan_.now()) {
            record.processors.clear();
            return;
        }
        for (const int processor : record.processors) {
            lanes_[work.stage][processor].shifted = work != planned ? std::optional(work) : std::nullopt;
        }
        if (work != planned) {
            record = assumedRecord(work, plan_.scale(), plan_.now());
            moved_.emplace(job, work.stage);
        }
    }

    bool meetsDowntime(const ScheduledTask& work) const {
        return std::ranges::any_of(plan_.downtimeAt(work.stage), [&](const Downtime& period) {
            return collides(period, work.start, work.end, work.processors);
        });
    }

    /// `never` if the job's task before it is not over.
    Time readyAt(JobId job, StageId stage) const {
        const JobData& given = data_.jobs[job];
        const auto before = std::find_if(given.progress.rbegin(), given.progress.rend(),
                                         [stage](const WorkRecord& record) { return record.stage < stage; });
        const WorkRecord* stop = nullptr;
        for (const WorkRecord& record : given.progress) {
            stop = record.stage == stage && record.state == WorkState::Interrupted ? &record : stop;
        }
        if (stop != nullptr || before == given.progress.rend()) {
            return stop != nullptr ? plan_.scale().toTicks(*stop->end) : 0;
        }
        if (before->processors.empty() || before->state == WorkState::Interrupted) {
            return never;
        }
        const Time end = placeOf(plan_, job, *before).end;
        // A wait that was set after the work was done does not rewrite the past.
        return before->reported || moved_.contains({job, before->stage})
                   ? plan_.readyAfter(job, before->stage, end)
                   : end;
    }

    Time firstStartAfterOthers(const ScheduledTask& work, Time plannedStart) {
        const StageRules& rules = plan_.rules(work.stage);
        const auto readyAfter = [&](const ScheduledTask& other) {
            const Time changeover = rules.changeover(rules.family(other.job), rules.family(work.job));
            return changeover > 0 ? rules.hours().endOf(other.end, changeover) : other.end;
        };
        Time start = work.start;
        for (const int processor : processorsIn(work.processors)) {
            Lane& lane = lanes_[work.stage][processor];
            start = lane.shifted ? std::max(start, readyAfter(*lane.shifted)) : start;
            while (lane.passed + 1 < lane.reported.size() && lane.reported[lane.passed].end <= plannedStart &&
                   lane.reported[lane.passed + 1].end <= plannedStart) {
                ++lane.passed;
            }
            for (std::size_t index = lane.passed;
                 index < lane.reported.size() && lane.reported[index].start < work.end; ++index) {
                start = std::max(start, readyAfter(lane.reported[index]));
            }
        }
        return start;
    }

    InstanceData& data_;
    const Instance& plan_;
    std::vector<JobRecord> records_;
    /// By stage, and then by processor.
    std::vector<std::vector<Lane>> lanes_;
    std::set<std::pair<JobId, StageId>> moved_;
};

} // namespace

void insertRecord(JobData& job, WorkRecord record) {
    const auto place = std::ranges::upper_bound(job.progress, record.stage, {}, &WorkRecord::stage);
    job.progress.insert(place, std::move(record));
}

WorkRecord assumedRecord(const ScheduledTask& task, TimeScale scale, Time now) {
    return {.stage = task.stage,
            .start = scale.toDecimal(task.start),
            .processors = processorsIn(task.processors),
            .reported = false,
            .assumedEnd = task.end <= now ? std::optional(scale.toDecimal(task.end)) : std::nullopt};
}

void releaseAssumedWork(InstanceData& data, Decimal time) {
    // By job, and as stage and processor: where work that stays comes later.
    std::vector<bool> isJobNeeded(data.jobs.size());
    std::set<std::pair<StageId, int>> neededLanes;
    const std::vector<JobRecord> records = recordsOf(data);
    for (auto each = records.rbegin(); each != records.rend(); ++each) {
        WorkRecord& record = *each->record;
        const bool isFollowed = isJobNeeded[each->job] ||
                                record.stage < lastReportedStage(data.jobs[each->job]) ||
                                std::ranges::any_of(record.processors, [&](int processor) {
                                    return neededLanes.contains({record.stage, processor});
                                });
        if (!isFollowed && !record.reported && finestTicks(record.start) >= finestTicks(time)) {
            record.processors.clear();
            continue;
        }
        if (!isFollowed && record.assumedEnd && finestTicks(*record.assumedEnd) > finestTicks(time)) {
            record.assumedEnd.reset();
        }
        isJobNeeded[each->job] = true;
        std::ranges::for_each(record.processors,
                              [&](int processor) { neededLanes.emplace(record.stage, processor); });
    }
    eraseMarkedRecords(data);
}

void assumeWorkBeforeReports(InstanceData& data, const Instance& plan, const Schedule& places) {
    // By job: when the earliest of its later tasks has started.
    std::vector<Time> deadlines(plan.jobCount(), never);
    for (StageId stage = plan.stageCount() - 1; stage >= 0; --stage) {
        std::vector<const ScheduledTask*> placeOfJob(plan.jobCount());
        std::ranges::for_each(places.tasksAt(stage),
                              [&](const ScheduledTask& task) { placeOfJob[task.job] = &task; });
        for (JobId job = 0; job < plan.jobCount(); ++job) {
            if (deadlines[job] != never && !plan.task(job, stage).skipped()) {
                deadlines[job] =
                    assumeDoneBy(data.jobs[job], plan, {job, stage}, placeOfJob[job], deadlines[job]);
            }
            for (const WorkRecord& record : data.jobs[job].progress) {
                if (record.stage == stage && record.reported) {
                    deadlines[job] = std::min(deadlines[job], plan.scale().toTicks(record.start));
                }
            }
        }
    }
}

void shiftAssumedWork(InstanceData& data, const Instance& plan) {
    AssumedWorkShift(data, plan).run();
}

} // namespace cdads
