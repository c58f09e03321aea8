#include "core/io/json/progress_json.h"

#include "core/io/base/joined.h"
#include "core/io/json/constraints_json.h"
#include "core/io/json/fields_json.h"
#include "core/model/limits.h"
#include "core/model/validation.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

constexpr std::array<std::string_view, 3> workStateNames{"started", "done", "interrupted"};

WorkState readWorkState(const JsonValue& value) {
    const auto* const found = std::ranges::find(workStateNames, value.string());
    if (found == workStateNames.end()) {
        throw value.fault("found " + inQuotes(value.string()) + ", expected started, done or interrupted");
    }
    return static_cast<WorkState>(found - workStateNames.begin());
}

std::optional<Decimal> readOptionalTime(const JsonValue& object, std::string_view key, Notes& notes) {
    const std::optional<JsonValue> value = object.find(key);
    return value ? std::optional(readJsonTime(*value, notes)) : std::nullopt;
}

std::string writeOptionalTime(std::string_view key, const std::optional<Decimal>& time) {
    return time ? fmt::format(R"(, "{}": {})", key, time->toString()) : "";
}

WorkRecord readWorkRecord(const JsonValue& object, StageId stage, int processors, Notes& notes) {
    object.noteUnknownKeys({"state", "start", "end", "remaining", "processors", "as_planned", "assumed_end",
                            "start_date", "end_date"},
                           notes);
    const std::optional<JsonValue> asPlanned = object.find("as_planned");
    return {stage,
            readWorkState(object.require("state")),
            readJsonTime(object.require("start"), notes),
            readOptionalTime(object, "end", notes),
            readOptionalTime(object, "remaining", notes),
            readProcessorsJson(object.require("processors"), processors),
            !asPlanned || !asPlanned->boolean(),
            readOptionalTime(object, "assumed_end", notes),
            readTypedDateJson(object, "start_date", Edge::Start),
            readTypedDateJson(object, "end_date", Edge::End)};
}

std::string writeWorkRecord(const WorkRecord& record) {
    return fmt::format(R"({{"state": "{}", "start": {}{}{}, "processors": {}{}{}{}{}}})",
                       workStateNames.at(static_cast<std::size_t>(record.state)), record.start.toString(),
                       writeOptionalTime("end", record.end), writeOptionalTime("remaining", record.remaining),
                       writeProcessorsJson(record.processors),
                       record.reported ? "" : R"(, "as_planned": true)",
                       writeOptionalTime("assumed_end", record.assumedEnd),
                       writeTypedDateJson("start_date", record.startDate, Edge::Start),
                       writeTypedDateJson("end_date", record.endDate, Edge::End));
}

/// None if the object lacks the key.
std::vector<JsonValue> elementsWithin(const JsonValue& object, std::string_view key, int limit,
                                      std::string_view noun) {
    const std::optional<JsonValue> list = object.find(key);
    if (list && list->elementCount() > limit) {
        throw list->fault("the limit is " + counted(limit, noun));
    }
    return list ? list->elements() : std::vector<JsonValue>();
}

} // namespace

bool hasProgressKeys(const InstanceData& data) {
    const auto jobHasAny = [](const JobData& job) {
        return !job.progress.empty() || std::ranges::any_of(job.pins, &PinData::heldByNow);
    };
    return !data.archive.empty() || std::ranges::any_of(data.jobs, jobHasAny) ||
           std::ranges::any_of(data.stages, [](const StageData& stage) { return !stage.setUpFor.empty(); });
}

void readWorkRecordsJson(const JsonValue& task, int processors, JobData& job, Notes& notes) {
    const auto stage = static_cast<StageId>(job.tasks.size()) - 1;
    for (const JsonValue& object : elementsWithin(task, "progress", limits::workRecords, "record")) {
        WorkRecord record = readWorkRecord(object, stage, processors, notes);
        object.within([&] {
            validateWorkRecord(record, job.progress.empty() ? nullptr : &job.progress.back(),
                               job.tasks.back(), processors);
        });
        job.progress.push_back(std::move(record));
    }
}

std::string writeWorkRecordsJson(const JobData& job, StageId stage) {
    std::string list;
    for (const WorkRecord& record : job.progress) {
        list += record.stage == stage ? (list.empty() ? "" : ", ") + writeWorkRecord(record) : "";
    }
    return list.empty() ? "" : R"(, "progress": [)" + list + ']';
}

std::vector<LastSetup> readLastSetupsJson(const JsonValue& stage, int processors, Notes& notes) {
    std::vector<LastSetup> setups;
    for (const JsonValue& object : elementsWithin(stage, "set_up_for", processors, "last setup")) {
        object.noteUnknownKeys({"processor", "family", "since"}, notes);
        setups.push_back({readProcessorJson(object.require("processor"), processors),
                          object.require("family").string(),
                          readOptionalTime(object, "since", notes).value_or(Decimal())});
    }
    return setups;
}

std::string writeLastSetupsJson(const StageData& stage) {
    const auto write = [](const LastSetup& setup) {
        return fmt::format(R"({{"processor": {}, "family": {}, "since": {}}})", setup.processor + 1,
                           jsonString(setup.family), setup.since.toString());
    };
    return stage.setUpFor.empty() ? "" : R"(, "set_up_for": [)" + joined(stage.setUpFor, ", ", write) + ']';
}

std::vector<ArchivedJob> readArchiveJson(const JsonValue& root, Notes& notes) {
    std::vector<ArchivedJob> archive;
    for (const JsonValue& object : elementsWithin(root, "archive", limits::archivedJobs, "archived job")) {
        object.noteUnknownKeys({"name", "finished", "due_date", "tardiness", "fields"}, notes);
        archive.push_back({object.require("name").string(), readTypedDateJson(object, "finished", Edge::End),
                           readTypedDateJson(object, "due_date", Edge::End),
                           readOptionalTime(object, "tardiness", notes).value_or(Decimal()),
                           readFieldsJson(object)});
    }
    return archive;
}

std::string writeArchiveJson(const std::vector<ArchivedJob>& archive) {
    const auto write = [](const ArchivedJob& job) {
        return fmt::format(R"({{"name": {}{}{}, "tardiness": {}{}}})", jsonString(job.name),
                           writeTypedDateJson("finished", job.finished, Edge::End),
                           writeTypedDateJson("due_date", job.due, Edge::End), job.tardiness.toString(),
                           writeFieldsJson(job.fields));
    };
    return archive.empty() ? "" : ",\n  \"archive\": [\n    " + joined(archive, ",\n    ", write) + "\n  ]";
}

} // namespace cdads
