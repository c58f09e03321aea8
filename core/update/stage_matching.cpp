#include "core/update/stage_matching.h"

#include "core/io/base/joined.h"
#include "core/io/table/title.h"
#include "core/model/input_error.h"
#include "core/update/name_matching.h"
#include "core/update/value_text.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

/// A plan may have a stage "Oven (h)", which the reader of a table calls "Oven".
std::vector<std::string> plainStageNames(const InstanceData& data) {
    std::vector<std::string> names(data.stages.size());
    for (StageId stage = 0; stage < std::ssize(names); ++stage) {
        names[stage] = Title(ValueText::stageName(data, stage)).withoutUnit;
    }
    return names;
}

std::vector<std::optional<StageId>> counterpartsOfStages(const InstanceData& table,
                                                         const InstanceData& plan) {
    std::vector<std::optional<StageId>> matches = matchNames(plainStageNames(plan), plainStageNames(table));
    const auto lacksNames = [](const InstanceData& data) {
        return std::ranges::all_of(data.stages, [](const StageData& stage) { return stage.name.empty(); });
    };
    if (table.stages.size() != plan.stages.size()) {
        return lacksNames(table) ? decltype(matches)(matches.size()) : matches;
    }
    // A stage without a name goes by its place.
    for (StageId stage = 0; stage < std::ssize(matches); ++stage) {
        if (!matches[stage] && (table.stages[stage].name.empty() || plan.stages[stage].name.empty()) &&
            std::ranges::count(matches, std::optional(stage)) == 0) {
            matches[stage] = stage;
        }
    }
    return matches;
}

void insertStageOfTable(InstanceData& plan, StageId position, StageData stage) {
    for (StageId later = position; later < std::ssize(plan.stages); ++later) {
        plan.stages[later].name = ValueText::stageName(plan, later);
    }
    plan.stages.insert(plan.stages.begin() + position, std::move(stage));
    const auto shift = [position](auto& entry) { entry.stage += entry.stage >= position ? 1 : 0; };
    for (JobData& job : plan.jobs) {
        job.tasks.emplace(job.tasks.begin() + position);
        std::ranges::for_each(job.pins, shift);
        std::ranges::for_each(job.progress, shift);
    }
}

bool statesOtherRules(const StageData& table, const StageData& plan) {
    const StageData unstated;
    const auto differs = [&](auto... members) {
        return ((table.*members != unstated.*members && table.*members != plan.*members) || ...);
    };
    return differs(&StageData::changeover, &StageData::changeovers, &StageData::shifts,
                   &StageData::processorSpeeds);
}

void noteKeptStages(const JobTable& table, const InstanceData& plan, const std::vector<StageId>& places,
                    bool hasNewStage, Notes& notes) {
    std::vector<std::string> lacking;
    for (StageId stage = 0; stage < std::ssize(plan.stages); ++stage) {
        if (std::ranges::count(places, stage) == 0) {
            lacking.push_back(ValueText::stageName(plan, stage));
        }
    }
    if (!lacking.empty()) {
        notes.add(
            0, fmt::format("the table has no times for {}, so the jobs keep theirs, and new jobs have none",
                           listOfFew(lacking, inQuotes)));
    }
    if (!lacking.empty() && hasNewStage) {
        notes.add(0, "if a stage has only changed its name, rename it in the plan before you update");
    }
    if (!std::ranges::is_sorted(places)) {
        notes.add(0, "the table has the stages in another order, and the plan keeps its own");
    }
    for (std::size_t stage = 0; stage < places.size(); ++stage) {
        if (statesOtherRules(table.data.stages[stage], plan.stages[places[stage]])) {
            notes.add(
                0, fmt::format(
                       "the table has other changeovers, shifts or speeds for {}, and the plan keeps its own",
                       inQuotes(ValueText::stageName(plan, places[stage]))));
        }
        const int stated = table.data.stages[stage].processors;
        if (const int own = plan.stages[places[stage]].processors;
            table.contents.stages[stage].hasProcessors && stated != own) {
            notes.add(0, fmt::format("the table gives {} {}, and the plan keeps its {}",
                                     inQuotes(ValueText::stageName(plan, places[stage])),
                                     counted(stated, "machine"), own));
        }
    }
}

} // namespace

std::vector<StageId> matchStages(const JobTable& table, InstanceData& plan, std::vector<PlanChange>& changes,
                                 Notes& notes) {
    std::vector<std::optional<StageId>> matches = counterpartsOfStages(table.data, plan);
    if (!matches.empty() && std::ranges::count(matches, std::optional<StageId>()) == std::ssize(matches)) {
        throw InputError(fmt::format("the table has none of the plan's stages; found {}, expected {}",
                                     listOfFew(plainStageNames(table.data), inQuotes, 8),
                                     listOfFew(plainStageNames(plan), inQuotes, 8)));
    }
    const std::size_t stagesBefore = plan.stages.size();
    for (StageId stage = 0; stage < std::ssize(matches); ++stage) {
        if (matches[stage]) {
            continue;
        }
        const StageId position = stage == 0 ? 0 : *matches[stage - 1] + 1;
        for (std::optional<StageId>& match : matches) {
            match = match >= position ? *match + 1 : match;
        }
        matches[stage] = position;
        insertStageOfTable(plan, position, table.data.stages[stage]);
        changes.push_back({{ChangeKind::NewStage, 0, position},
                           ValueText::stageName(plan, position),
                           counted(plan.stages[position].processors, "machine") +
                               (position == 0 ? ", as the first stage"
                                              : ", after " + ValueText::stageName(plan, position - 1))});
    }
    std::vector<StageId> places;
    std::ranges::transform(matches, std::back_inserter(places),
                           [](std::optional<StageId> match) { return *match; });
    noteKeptStages(table, plan, places, plan.stages.size() > stagesBefore, notes);
    return places;
}

} // namespace cdads
