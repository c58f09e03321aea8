#include "core/model/families.h"

#include "core/model/input_error.h"
#include "core/model/job_fields.h"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

namespace cdads {

std::string_view familyOf(const JobData& job, StageId stage, const StageData& stageData) {
    const std::optional<std::string>& own = job.tasks[stage].family;
    return own ? std::string_view(*own) : inheritedFamily(job, stageData);
}

std::string_view inheritedFamily(const JobData& job, const StageData& stageData) {
    return stageData.familyField.empty() ? std::string_view(job.family)
                                         : fieldValue(job, stageData.familyField);
}

Decimal changeoverBetween(const StageData& stage, std::string_view from, std::string_view to) {
    if (from.empty() || to.empty()) {
        return {};
    }
    const auto rule = std::ranges::find_if(
        stage.changeovers, [&](const ChangeoverRule& each) { return each.from == from && each.to == to; });
    if (rule != stage.changeovers.end()) {
        return rule->time;
    }
    return from != to ? stage.changeover : Decimal();
}

std::vector<std::string> familiesAt(const InstanceData& data, StageId stage) {
    std::vector<std::string> families;
    std::unordered_set<std::string_view> seen{""};
    for (const JobData& job : data.jobs) {
        const std::string_view family = familyOf(job, stage, data.stages[stage]);
        if (!job.tasks[stage].duration.isZero() && seen.insert(family).second) {
            families.emplace_back(family);
        }
    }
    return families;
}

std::vector<std::string> unknownFamilies(const InstanceData& data, StageId stage) {
    std::vector<std::string> unknown;
    if (data.stages[stage].changeovers.empty()) {
        return unknown;
    }
    std::unordered_set<std::string_view> seen{""};
    for (const JobData& job : data.jobs) {
        seen.insert(familyOf(job, stage, data.stages[stage]));
    }
    for (const ChangeoverRule& rule : data.stages[stage].changeovers) {
        for (const std::string* family : {&rule.from, &rule.to}) {
            if (seen.insert(*family).second) {
                unknown.push_back(*family);
            }
        }
    }
    return unknown;
}

std::string unknownFamiliesWarning(const InstanceData& data, StageId stage) {
    constexpr std::size_t mostListed = 5;
    const std::vector<std::string> unknown = unknownFamilies(data, stage);
    if (unknown.empty()) {
        return {};
    }
    std::string list;
    for (std::size_t index = 0; index < std::min(unknown.size(), mostListed); ++index) {
        list += (index > 0 ? ", " : "") + inQuotes(unknown[index]);
    }
    return fmt::format(
        "{}: the changeovers name the unknown {} {}{}, which no job has",
        subjectOf("stage", stage, data.stages[stage].name), unknown.size() == 1 ? "family" : "families", list,
        unknown.size() > mostListed ? fmt::format(" and {} more", unknown.size() - mostListed) : "");
}

} // namespace cdads
