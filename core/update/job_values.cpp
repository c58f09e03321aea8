#include "core/update/job_values.h"

#include "core/edit/task_edits.h"
#include "core/model/families.h"
#include "core/model/job_fields.h"
#include "core/model/recorded_work.h"
#include "core/update/name_matching.h"

#include <algorithm>
#include <utility>

namespace cdads {
namespace {

/// By name, or by number if one side has no names.
std::vector<std::optional<int>> matchMachines(const StageData& table, const StageData& plan) {
    const bool areNamed = !table.processorNames.empty() && !plan.processorNames.empty();
    const auto namesOf = [&](const StageData& stage) {
        std::vector<std::string> names(stage.processors);
        for (int processor = 0; processor < stage.processors; ++processor) {
            names[processor] =
                areNamed ? ValueText::machineName(stage, processor) : std::to_string(processor);
        }
        return names;
    };
    return matchNames(namesOf(plan), namesOf(table));
}

/// Some programs store "ü" as a "u" and a mark after it.
bool differsOnlyInEncoding(std::string_view one, std::string_view other) {
    const auto hasMarks = [](std::string_view text) { return text.find('\xCC') != std::string_view::npos; };
    return one == other || (hasMarks(one) != hasMarks(other) && matchingKey(one) == matchingKey(other));
}

} // namespace

bool isUnderWay(const InstanceData& plan, TaskRef task) {
    return lastRecordOf(plan.jobs[task.job], task.stage) != nullptr || hasBegun(plan, task);
}

JobValues::JobValues(const JobTable& table, const std::vector<StageId>& stages, const UpdateChoices& choices,
                     InstanceData& plan)
    : table_(table), stages_(stages), choices_(choices), plan_(plan), text_(plan, choices),
      fieldNames_(fieldNames(plan)) {
    const std::vector<std::string>& stated = table.contents.fields;
    const std::vector<std::optional<int>> places = matchNames(fieldNames_, stated);
    for (std::size_t field = 0; field < stated.size(); ++field) {
        if (places[field]) {
            statedFields_.emplace_back(stated[field], *places[field]);
        } else if (std::ranges::count(table.contents.spareFields, stated[field]) == 0) {
            statedFields_.emplace_back(stated[field], fieldNames_.size());
            fieldNames_.push_back(stated[field]);
        }
    }
    for (StageId stage = 0; stage < std::ssize(plan.stages); ++stage) {
        for (const std::vector<std::string>& names :
             {familiesAt(plan, stage), unknownFamilies(plan, stage)}) {
            std::ranges::for_each(
                names, [this](const std::string& name) { families_.try_emplace(matchingKey(name), name); });
        }
    }
    machines_.reserve(stages.size());
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
        machines_.push_back(matchMachines(table.data.stages[stage], plan.stages[stages[stage]]));
    }
}

std::vector<PlanChange> JobValues::copy(JobId from, JobId to) {
    job_ = to;
    const JobData& stated = table_.data.jobs[from];
    for (StageId stage = 0; stage < std::ssize(stages_); ++stage) {
        copyTask(stated.tasks[stage], stage, to);
    }
    copyFacts(stated, plan_.jobs[to]);
    return std::exchange(changes_, {});
}

int JobValues::likeness(JobId from, JobId to) const {
    const JobData& stated = table_.data.jobs[from];
    const JobData& own = plan_.jobs[to];
    int equal = static_cast<int>(stated.due == own.due) + static_cast<int>(stated.release == own.release) +
                static_cast<int>(stated.family == own.family);
    for (std::size_t stage = 0; stage < stages_.size(); ++stage) {
        equal += static_cast<int>(stated.tasks[stage].duration == own.tasks[stages_[stage]].duration);
    }
    for (const auto& [name, place] : statedFields_) {
        equal += static_cast<int>(fieldValue(stated, name) == fieldValue(own, fieldNames_[place]));
    }
    return equal;
}

std::string JobValues::familyAsInPlan(std::string_view family) const {
    const auto known = families_.find(matchingKey(family));
    return known != families_.end() ? known->second : std::string(family);
}

void JobValues::add(const std::string& what, std::string before, std::string after) {
    if (before != after) {
        changes_.push_back({{ChangeKind::Changed, job_},
                            ValueText::jobName(plan_, job_),
                            what,
                            std::move(before),
                            std::move(after)});
    }
}

void JobValues::copyFacts(const JobData& from, JobData& to) {
    const TableContents& contents = table_.contents;
    if (contents.hasReleaseDates) {
        add("Release date", text_.release(to), text_.release(from));
        setRelease(to, {from.release, from.releaseDate});
    }
    if (contents.hasDueDates) {
        add("Due date", text_.due(to), text_.due(from));
        setDue(to, from.due ? std::optional(PlanTime{*from.due, from.dueDate}) : std::nullopt);
    }
    for (const auto& [name, place] : statedFields_) {
        const std::string_view old = fieldValue(to, fieldNames_[place]);
        std::string value(fieldValue(from, name));
        if (old != value &&
            std::ranges::count(plan_.stages, fieldNames_[place], &StageData::familyField) > 0) {
            value = familyAsInPlan(value);
        }
        if (!differsOnlyInEncoding(old, value)) {
            add(fieldNames_[place], ValueText::text(old), ValueText::text(value));
            setField(to, fieldNames_, place, value);
        }
    }
    if (contents.hasWeights) {
        add("Weight", std::to_string(to.weight), std::to_string(from.weight));
        to.weight = from.weight;
    }
    if (contents.hasFamilies && matchingKey(to.family) != matchingKey(from.family)) {
        add("Family", ValueText::text(to.family), ValueText::text(from.family));
        to.family = familyAsInPlan(from.family);
    }
}

bool JobValues::settleBegunTask(TaskRef task) {
    if (!isUnderWay(plan_, task)) {
        return false;
    }
    const ChangeKey key{ChangeKind::BegunWorkGone, task.job, task.stage};
    const bool isTaken = choices_.taken.contains(key) ? choices_.taken.at(key) : choices_.dropsBegunWork;
    changes_.push_back({key,
                        ValueText::jobName(plan_, task.job),
                        ValueText::stageName(plan_, task.stage) + " has begun, but has no time in the table",
                        {},
                        {},
                        isTaken});
    if (isTaken) {
        JobData& job = plan_.jobs[task.job];
        std::erase_if(job.progress, [&](const WorkRecord& record) { return record.stage == task.stage; });
        job.tasks[task.stage] = {};
    }
    return true;
}

void JobValues::copyTask(const TaskData& from, StageId tableStage, JobId job) {
    const TaskRef task{job, stages_[tableStage]};
    const StageContents& stated = table_.contents.stages[tableStage];
    TaskData& to = plan_.jobs[job].tasks[task.stage];
    if (from.duration.isZero() && (to.duration.isZero() || settleBegunTask(task))) {
        return;
    }
    const std::string stage = ValueText::stageName(plan_, task.stage);
    add(stage, text_.duration(to.duration), text_.duration(from.duration));
    // Work that has begun holds the machines that it has.
    const int size = stated.hasSizes && !isUnderWay(plan_, task) ? from.size : to.size;
    if (!from.duration.isZero()) {
        add("Machines needed at " + stage, std::to_string(to.size), std::to_string(size));
    }
    setDurationAndSize(plan_, task, from.duration, size);
    if (from.duration.isZero()) {
        return;
    }
    if (stated.hasTimesByMachine) {
        copyTimesByMachine(from, tableStage, to);
    }
    if (stated.hasWaits) {
        add("Wait after " + stage, text_.duration(to.waitAfter), text_.duration(from.waitAfter));
        to.waitAfter = from.waitAfter;
    }
    if (stated.hasFamilies && to.family != from.family) {
        const std::optional<std::string> family = from.family ? familyAsInPlan(*from.family) : from.family;
        add("Family at " + stage, ValueText::text(to.family.value_or("that of the job")),
            ValueText::text(family.value_or("that of the job")));
        to.family = family;
    }
}

void JobValues::copyTimesByMachine(const TaskData& from, StageId tableStage, TaskData& to) {
    const StageData& stage = plan_.stages[stages_[tableStage]];
    std::vector<std::optional<Decimal>> before = to.durationOn;
    before.resize(stage.processors, to.duration);
    std::vector<std::optional<Decimal>> times = before;
    for (int processor = 0; processor < std::ssize(machines_[tableStage]); ++processor) {
        if (const std::optional<int> own = machines_[tableStage][processor]) {
            times[*own] = timeOn(from, processor);
        }
    }
    if (times != before) {
        std::string old = text_.timesByMachine(to, stage);
        storeTimes(to, std::move(times));
        add(ValueText::stageName(plan_, stages_[tableStage]) + " by machine", std::move(old),
            text_.timesByMachine(to, stage));
    }
}

} // namespace cdads
