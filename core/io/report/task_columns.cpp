#include "core/io/report/task_columns.h"

#include "core/edit/task_edits.h"
#include "core/io/base/cells.h"
#include "core/io/report/table_format.h"
#include "core/io/table/placeholders.h"
#include "core/io/table/rule_words.h"
#include "core/model/job_fields.h"

#include <algorithm>
#include <array>

namespace cdads {
namespace {

std::string fieldThatHoldsFamilies(const InstanceData& data) {
    const auto hasChangeovers = [](const StageData& stage) {
        return !stage.changeover.isZero() || !stage.changeovers.empty();
    };
    for (const std::string& name : fieldNames(data)) {
        if (subjectOfFamily(Title(name)) && std::ranges::none_of(data.stages, hasChangeovers) &&
            std::ranges::all_of(data.jobs,
                                [&](const JobData& job) { return fieldValue(job, name) == job.family; })) {
            return name;
        }
    }
    return {};
}

} // namespace

std::string machineLabel(const StageData& stage, int processor) {
    const bool isNamed =
        processor < std::ssize(stage.processorNames) && !stage.processorNames[processor].empty();
    return isNamed ? stage.processorNames[processor] : machinePlaceholder(processor);
}

TaskColumnsOut::TaskColumnsOut(const InstanceData& data, bool exact)
    : data_(data), familyField_(exact ? "" : fieldThatHoldsFamilies(data)) {
    if (familyField_.empty() &&
        std::ranges::any_of(data.jobs, [](const JobData& job) { return !job.family.empty(); })) {
        columns_.push_back({Kind::JobFamily, "Family"});
    }
    for (StageId stage = 0; stage < std::ssize(data.stages); ++stage) {
        addStage(stage);
    }
}

void TaskColumnsOut::addStage(StageId id) {
    const StageData& stage = data_.stages[id];
    const std::string name = stage.name.empty() ? stagePlaceholder(id) : stage.name;
    const auto anyTask = [&](auto test) {
        return std::ranges::any_of(data_.jobs, [&](const JobData& job) { return test(job.tasks[id]); });
    };
    columns_.push_back({Kind::Duration, name, id});
    // Times that follow from the speeds need no columns, and then follow a changed duration too.
    const bool hasOwnTimes = anyTask([&](const TaskData& task) {
        const auto count = static_cast<int>(std::max(task.durationOn.size(), stage.processorSpeeds.size()));
        for (int processor = 0; processor < count && !task.duration.isZero(); ++processor) {
            if (timeOn(task, processor) != timeAtSpeed(task.duration, speedOf(stage, processor))) {
                return true;
            }
        }
        return false;
    });
    for (int processor = 0; processor < stage.processors && hasOwnTimes; ++processor) {
        columns_.push_back({Kind::Machine, name + ": " + machineLabel(stage, processor), id, processor});
    }
    if (anyTask([](const TaskData& task) { return task.family.has_value(); })) {
        columns_.push_back({Kind::Family, name + " family", id});
    }
    if (anyTask([](const TaskData& task) { return !task.waitAfter.isZero(); })) {
        columns_.push_back({Kind::Wait, name + " wait", id});
    }
}

void TaskColumnsOut::appendTitles(OutRow& header, OutRow& processors) const {
    constexpr std::array markers{familyMarker, std::string_view(), machineMarker, familyMarker, waitMarker};
    for (const Column& column : columns_) {
        const bool isDuration = column.kind == Kind::Duration;
        header.push_back(isDuration && data_.stages[column.stage].name.empty()
                             ? OutCell(Verbatim{column.title})
                             : OutCell(column.title));
        processors.push_back(isDuration
                                 ? OutCell(Decimal(data_.stages[column.stage].processors))
                                 : Verbatim{std::string(markers.at(static_cast<std::size_t>(column.kind)))});
    }
}

void TaskColumnsOut::appendWidths(std::vector<double>& widths) const {
    std::ranges::transform(columns_, std::back_inserter(widths),
                           [](const Column& column) { return widthFor(column.title, 11); });
}

OutCell TaskColumnsOut::cellOf(const Column& column, const JobData& job) {
    const TaskData& task = job.tasks[column.stage];
    if (column.kind == Kind::JobFamily) {
        return job.family;
    }
    if (task.duration.isZero()) {
        return {};
    }
    switch (column.kind) {
    case Kind::Machine:
        return timeOn(task, column.processor) ? OutCell(*timeOn(task, column.processor)) : OutCell();
    case Kind::Family:
        return task.family == "" ? OutCell(Verbatim{"-"}) : OutCell(task.family.value_or(""));
    case Kind::Wait:
        return task.waitAfter.isZero() ? OutCell() : OutCell(task.waitAfter);
    default:
        return task.size > 1 ? OutCell(Verbatim{writeTaskCell(task, '.')}) : OutCell(task.duration);
    }
}

void TaskColumnsOut::appendCells(const JobData& job, OutRow& row) const {
    // A name alone would be taken for a heading.
    const bool isIdle = std::ranges::all_of(job.tasks, &Decimal::isZero, &TaskData::duration);
    for (const Column& column : columns_) {
        row.push_back(isIdle && column.kind == Kind::Duration ? OutCell(Decimal()) : cellOf(column, job));
    }
}

} // namespace cdads
