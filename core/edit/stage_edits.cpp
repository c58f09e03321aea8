#include "core/edit/stage_edits.h"

#include "core/model/families.h"
#include "core/model/input_error.h"
#include "core/model/job_fields.h"
#include "core/model/plan_hours.h"
#include "core/model/validation.h"

#include <algorithm>
#include <map>
#include <unordered_set>

namespace cdads {

void setUsualChangeover(StageData& stage, Decimal time) {
    stage.changeover = validTime(time);
}

void setChangeovers(StageData& stage, std::span<const ChangeoverCell> cells) {
    std::map<std::pair<std::string_view, std::string_view>, std::optional<Decimal>> wanted;
    for (const ChangeoverCell& cell : cells) {
        wanted[{cell.from, cell.to}] = cell.time ? std::optional(validTime(*cell.time)) : std::nullopt;
    }
    std::vector<ChangeoverRule> rules;
    const auto keep = [&](const std::string& from, const std::string& to, std::optional<Decimal> time) {
        if (const auto found = wanted.find({from, to}); found != wanted.end()) {
            time = found->second;
            wanted.erase(found);
        }
        if (time) {
            rules.push_back({from, to, *time});
        }
    };
    for (const ChangeoverRule& rule : stage.changeovers) {
        keep(rule.from, rule.to, rule.time);
    }
    for (const ChangeoverCell& cell : cells) {
        keep(cell.from, cell.to, std::nullopt);
    }
    stage.changeovers = std::move(rules);
}

void dropUnknownFamilies(InstanceData& data, StageId stage) {
    const std::vector<std::string> names = unknownFamilies(data, stage);
    const std::unordered_set<std::string_view> unknown(names.begin(), names.end());
    std::erase_if(data.stages[stage].changeovers, [&](const ChangeoverRule& rule) {
        return unknown.contains(rule.from) || unknown.contains(rule.to);
    });
}

bool usesJobFamilies(const InstanceData& data) {
    const auto goesByThem = [](const StageData& stage) {
        return stage.familyField.empty() && (!stage.changeover.isZero() || !stage.changeovers.empty());
    };
    return std::ranges::any_of(data.stages, goesByThem) ||
           !std::ranges::all_of(data.jobs, &std::string::empty, &JobData::family);
}

std::vector<std::string> familyFieldsFor(const InstanceData& data, StageId stage) {
    std::vector<std::string> fields = fieldNames(data);
    const std::string& present = data.stages[stage].familyField;
    if (!present.empty() && std::ranges::count(fields, present) == 0) {
        fields.push_back(present);
    }
    return fields;
}

void setFamilyField(InstanceData& data, StageId stage, const std::string& field) {
    if (!field.empty() && std::ranges::count(familyFieldsFor(data, stage), field) == 0) {
        throw InputError("no job has the field " + inQuotes(field));
    }
    data.stages[stage].familyField = field;
}

void setStageShifts(InstanceData& data, StageId stage, std::optional<StageShifts> shifts) {
    try {
        if (shifts) {
            validateStageShifts(*shifts, data.calendar);
        }
    } catch (const InputError& error) {
        throw error.at(0, subjectOf("stage", stage, data.stages[stage].name));
    }
    data.stages[stage].shifts = std::move(shifts);
}

} // namespace cdads
