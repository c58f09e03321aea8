#include "core/io/json/shop_rules_json.h"

#include "core/io/base/calendar_text.h"
#include "core/io/base/joined.h"
#include "core/io/json/constraints_json.h"
#include "core/model/families.h"
#include "core/model/validation.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

std::vector<JsonValue> oneForEachProcessor(const JsonValue& list, int processors) {
    if (list.elementCount() != processors) {
        throw list.fault(fmt::format("found {}, expected {}: one for each processor of the stage",
                                     counted(list.elementCount(), "value"), processors));
    }
    return list.elements();
}

std::vector<ChangeoverRule> readChangeoverRules(const JsonValue& list, Notes& notes) {
    list.within([&] { return validChangeoverRuleCount(list.elementCount()); });
    std::vector<ChangeoverRule> rules;
    for (const JsonValue& rule : list.elements()) {
        rule.noteUnknownKeys({"from", "to", "time"}, notes);
        const std::optional<JsonValue> from = rule.find("from");
        rules.push_back({from ? from->string() : "", rule.require("to").string(),
                         readJsonTime(rule.require("time"), notes)});
    }
    return rules;
}

/// Unlike elsewhere, null differs from a missing key: it takes the job's family away.
std::optional<std::string> readOwnFamily(const JsonValue& task) {
    if (const std::optional<JsonValue> family = task.find("family")) {
        return family->string();
    }
    const bool isNull = std::ranges::count(task.members(), "family", &JsonValue::key) > 0;
    return isNull ? std::optional<std::string>("") : std::nullopt;
}

std::string writeChangeoverRule(const ChangeoverRule& rule) {
    return fmt::format(R"({{{}"to": {}, "time": {}}})",
                       rule.from.empty() ? "" : R"("from": )" + jsonString(rule.from) + ", ",
                       jsonString(rule.to), rule.time.toString());
}

/// Files have a value for every processor, so `rest` fills the list.
template <typename Value, typename Write>
std::string writeByProcessor(std::string_view key, std::vector<Value> values, int processors,
                             const Value& rest, Write write) {
    if (values.empty()) {
        return {};
    }
    values.resize(processors, rest);
    return fmt::format(R"(, "{}": [{}])", key, joined(values, ", ", write));
}

std::string writeTimeUnlessZero(std::string_view key, Decimal time) {
    return time.isZero() ? "" : fmt::format(R"(, "{}": {})", key, time.toString());
}

} // namespace

void readStageRulesJson(const JsonValue& object, StageData& stage, Notes& notes) {
    if (const std::optional<JsonValue> names = object.find("processor_names")) {
        for (const JsonValue& name : oneForEachProcessor(*names, stage.processors)) {
            stage.processorNames.push_back(name.isNull() ? "" : name.string());
        }
    }
    if (const std::optional<JsonValue> speeds = object.find("processor_speeds")) {
        for (const JsonValue& speed : oneForEachProcessor(*speeds, stage.processors)) {
            stage.processorSpeeds.push_back(speeds->within([&] { return validSpeed(speed.wholeNumber()); }));
        }
    }
    if (const std::optional<JsonValue> changeover = object.find("changeover")) {
        stage.changeover = readJsonTime(*changeover, notes);
    }
    if (const std::optional<JsonValue> rules = object.find("changeovers")) {
        stage.changeovers = readChangeoverRules(*rules, notes);
    }
    if (const std::optional<JsonValue> field = object.find("family_field")) {
        stage.familyField = field->string();
    }
}

void readTaskRulesJson(const JsonValue& object, const JobData& job, const StageData& stage, TaskData& task,
                       Notes& notes) {
    if (task.duration.isZero()) {
        return;
    }
    task.family = readOwnFamily(object);
    if (!stage.familyField.empty() && task.family == inheritedFamily(job, stage)) {
        task.family.reset();
    }
    if (const std::optional<JsonValue> wait = object.find("wait_after")) {
        task.waitAfter = readJsonTime(*wait, notes);
    }
    if (const std::optional<JsonValue> durations = object.find("duration_on")) {
        for (const JsonValue& time : oneForEachProcessor(*durations, stage.processors)) {
            task.durationOn.push_back(time.isNull() ? std::nullopt
                                                    : std::optional(readJsonTime(time, notes)));
        }
        durations->within([&] { validateTaskRules(task, stage.processors); });
    }
}

void completeStageRulesJson(const JsonValue& stages, InstanceData& data, Notes& notes) {
    StageId id = 0;
    for (const JsonValue& object : stages.elements()) {
        StageData& stage = data.stages[id];
        const std::optional<JsonValue> shifts = object.find("shifts");
        try {
            if (shifts) {
                stage.shifts = readStageShifts(shifts->string(), std::nullopt, data.calendar);
            }
            validateStageRules(stage, data.calendar);
        } catch (const InputError& error) {
            throw error.at(shifts.value_or(object).line(), subjectOf("stage", id, stage.name));
        }
        if (const std::string warning = unknownFamiliesWarning(data, id++); !warning.empty()) {
            notes.add(object.require("changeovers").line(), warning);
        }
    }
}

std::string writeStageRulesJson(const StageData& stage) {
    const auto number = [](int speed) { return std::to_string(speed); };
    std::string text =
        writeByProcessor("processor_names", stage.processorNames, stage.processors, std::string(),
                         jsonString) +
        writeByProcessor("processor_speeds", stage.processorSpeeds, stage.processors, 100, number);
    if (stage.shifts) {
        text += R"(, "shifts": )" + jsonString(writeStageShifts(*stage.shifts));
    }
    if (!stage.familyField.empty()) {
        text += R"(, "family_field": )" + jsonString(stage.familyField);
    }
    text += writeTimeUnlessZero("changeover", stage.changeover);
    if (!stage.changeovers.empty()) {
        text += R"(, "changeovers": [)" + joined(stage.changeovers, ", ", writeChangeoverRule) + ']';
    }
    return text;
}

std::string writeTaskRulesJson(const JobData& job, StageId stage, const StageData& stageData) {
    const TaskData& task = job.tasks[stage];
    std::string text;
    // Other programs know no family field, so its value stands in the task too.
    if (task.family || !stageData.familyField.empty()) {
        const std::string_view family = familyOf(job, stage, stageData);
        text = R"(, "family": )" + (family.empty() ? "null" : jsonString(family));
    }
    const auto time = [](const std::optional<Decimal>& each) { return each ? each->toString() : "null"; };
    return text +
           writeByProcessor("duration_on", task.durationOn, stageData.processors,
                            std::optional(task.duration), time) +
           writeTimeUnlessZero("wait_after", task.waitAfter);
}

bool hasShopRuleKeys(const InstanceData& data) {
    const auto stageHasOne = [](const StageData& stage) {
        return !stage.processorNames.empty() || !stage.processorSpeeds.empty() || stage.shifts ||
               !stage.familyField.empty() || !stage.changeover.isZero() || !stage.changeovers.empty();
    };
    const auto taskHasOne = [](const TaskData& task) {
        return !task.duration.isZero() &&
               (task.family || !task.durationOn.empty() || !task.waitAfter.isZero());
    };
    return std::ranges::any_of(data.stages, stageHasOne) ||
           std::ranges::any_of(data.jobs, [&](const JobData& job) {
               return !job.family.empty() || std::ranges::any_of(job.tasks, taskHasOne);
           });
}

} // namespace cdads
