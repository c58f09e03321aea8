#include "core/model/stage_rules.h"

#include "core/model/families.h"

#include <algorithm>
#include <unordered_map>

namespace cdads {

StageRules::StageRules(const InstanceData& data, StageId stage, TimeScale scale, OpenHours hours)
    : processors_(data.stages[stage].processors), hours_(std::move(hours)), tasks_(data.jobs.size()) {
    const auto isDone = [](const TaskData& task) { return !task.duration.isZero(); };
    for (std::size_t job = 0; job < tasks_.size(); ++job) {
        const std::vector<TaskData>& route = data.jobs[job].tasks;
        if (!isDone(route[stage])) {
            continue;
        }
        deriveDurations(route[stage], scale, tasks_[job]);
        if (!route[stage].waitAfter.isZero() && std::any_of(route.begin() + stage + 1, route.end(), isDone)) {
            tasks_[job].waitAfter = scale.toTicks(route[stage].waitAfter);
            hasWaits_ = true;
        }
    }
    if (!data.stages[stage].changeover.isZero() || !data.stages[stage].changeovers.empty()) {
        deriveChangeovers(data, stage, scale);
    }
    deriveExtremes();
    if (longestChangeover_ == 0) {
        familyNames_.resize(firstFamily);
        pairs_.resize(firstFamily);
        std::ranges::for_each(tasks_, [](TaskRules& task) { task.family = noFamily; });
    }
    constexpr std::size_t mostFamiliesInAMatrix = 128;
    const std::size_t cells = familyNames_.size() * familyNames_.size();
    if (familyNames_.size() <= mostFamiliesInAMatrix || cells <= 4 * data.stages[stage].changeovers.size()) {
        for (FamilyId to = 0; to < familyCount(); ++to) {
            for (FamilyId from = 0; from < familyCount(); ++from) {
                matrix_.push_back(lookUpChangeover(from, to));
            }
        }
    }
}

void StageRules::deriveDurations(const TaskData& given, TimeScale scale, TaskRules& task) {
    task.leastDuration = scale.toTicks(given.duration);
    if (given.durationOn.empty()) {
        return;
    }
    std::vector<Time> row(processors_, task.leastDuration);
    std::ranges::transform(given.durationOn, row.begin(), [scale](const std::optional<Decimal>& time) {
        return time ? scale.toTicks(*time) : never;
    });
    if (std::ranges::count(row, row.front()) < processors_) {
        task.firstDuration = static_cast<int>(durations_.size());
        durations_.insert(durations_.end(), row.begin(), row.end());
    }
    std::ranges::nth_element(row, row.begin() + given.size - 1);
    task.leastDuration = row[given.size - 1];
}

void StageRules::deriveChangeovers(const InstanceData& data, StageId stage, TimeScale scale) {
    const StageData& given = data.stages[stage];
    std::unordered_map<std::string_view, FamilyId> numbers{{"", beforeFirstTask}};
    for (std::size_t job = 0; job < tasks_.size(); ++job) {
        const std::string_view name = familyOf(data.jobs[job], stage, given);
        if (tasks_[job].leastDuration > 0 && !name.empty()) {
            const auto [entry, isNew] = numbers.emplace(name, familyCount());
            if (isNew) {
                familyNames_.emplace_back(name);
            }
            tasks_[job].family = entry->second;
        }
    }
    usualChangeover_ = scale.toTicks(given.changeover);
    pairs_.resize(familyNames_.size());
    for (const ChangeoverRule& rule : given.changeovers) {
        const auto from = numbers.find(rule.from);
        if (const auto to = numbers.find(rule.to); from != numbers.end() && to != numbers.end()) {
            pairs_[to->second].emplace_back(from->second, scale.toTicks(rule.time));
        }
    }
    std::ranges::for_each(pairs_, std::ranges::sort);
}

void StageRules::deriveExtremes() {
    leastChangeovers_.assign(familyNames_.size(), never);
    for (FamilyId to = firstFamily; to < familyCount(); ++to) {
        int othersWithoutARule = familyCount() - firstFamily - 1;
        for (const auto& [from, time] : pairs_[to]) {
            longestChangeover_ = std::max(longestChangeover_, time);
            if (from != to && from != beforeFirstTask) {
                leastChangeovers_[to] = std::min(leastChangeovers_[to], time);
                --othersWithoutARule;
            }
        }
        if (othersWithoutARule > 0) {
            longestChangeover_ = std::max(longestChangeover_, usualChangeover_);
            leastChangeovers_[to] = std::min(leastChangeovers_[to], usualChangeover_);
        }
    }
}

Time StageRules::lookUpChangeover(FamilyId from, FamilyId to) const {
    const auto rule = std::ranges::lower_bound(pairs_[to], from, {}, &std::pair<FamilyId, Time>::first);
    if (rule != pairs_[to].end() && rule->first == from) {
        return rule->second;
    }
    return from >= firstFamily && to >= firstFamily && from != to ? usualChangeover_ : 0;
}

Time StageRules::duration(JobId job, std::span<const ProcessorRange> processors) const {
    Time longest = dependsOnProcessor(job) ? 0 : leastDuration(job);
    for (const ProcessorRange range : processors) {
        for (int processor = range.first; dependsOnProcessor(job) && processor < range.end(); ++processor) {
            longest = std::max(longest, duration(job, processor));
        }
    }
    return longest;
}

Time StageRules::longestDuration(JobId job) const {
    Time longest = leastDuration(job);
    for (int processor = 0; dependsOnProcessor(job) && processor < processors_; ++processor) {
        longest = duration(job, processor) == never ? longest : std::max(longest, duration(job, processor));
    }
    return longest;
}

std::vector<Time> StageRules::statement() const {
    std::vector<Time> row = durations_;
    for (const auto& [leastDuration, waitAfter, family, firstDuration] : tasks_) {
        row.insert(row.end(), {waitAfter, family, firstDuration});
    }
    row.push_back(hasChangeovers() ? usualChangeover_ : 0);
    for (const auto& rules : pairs_) {
        row.push_back(std::ssize(rules));
        for (const auto& [from, time] : rules) {
            row.insert(row.end(), {from, time});
        }
    }
    return row;
}

} // namespace cdads
