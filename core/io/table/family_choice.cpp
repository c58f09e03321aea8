#include "core/io/table/family_choice.h"

#include "core/io/base/joined.h"
#include "core/io/base/unicode.h"
#include "core/io/table/placeholders.h"
#include "core/io/table/rule_words.h"
#include "core/model/families.h"
#include "core/model/job_fields.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

namespace cdads {
namespace {

struct FamilySource {
    /// As a flag names it.
    std::string name;
    std::string label;
    std::set<std::string> keys{};

    int countAmong(const std::set<std::string>& others) const {
        return static_cast<int>(
            std::ranges::count_if(others, [&](const std::string& key) { return keys.contains(key); }));
    }
};

template <typename Texts>
std::set<std::string> spellingKeysOf(const Texts& texts) {
    std::set<std::string> keys;
    for (const auto& text : texts) {
        keys.insert(spellingKey(text));
    }
    keys.erase("");
    return keys;
}

/// The fields, and then the jobs' names.
std::vector<FamilySource> otherFamilySources(const InstanceData& data) {
    std::map<std::string_view, std::set<std::string_view>> values;
    std::set<std::string_view> names;
    for (const JobData& job : data.jobs) {
        names.insert(job.name);
        std::ranges::for_each(job.fields,
                              [&](const JobField& field) { values[field.name].insert(field.value); });
    }
    std::vector<FamilySource> sources;
    for (const std::string& field : fieldNames(data)) {
        sources.push_back(
            {nameForFlag(field), "the field " + inQuotes(field), spellingKeysOf(values[field])});
    }
    sources.push_back(
        {std::string(jobsAsFamilies), "each job is a family of its own", spellingKeysOf(names)});
    return sources;
}

FamilySource ownFamilySource(const InstanceData& data, StageId stage) {
    const std::set<std::string> keys = spellingKeysOf(familiesAt(data, stage));
    return {std::string(familyMarker),
            keys.empty() ? "nothing; no changeover is needed" : "the jobs' families", keys};
}

std::optional<std::string> fieldCalled(const InstanceData& data, std::string_view source) {
    const std::vector<std::string> fields = fieldNames(data);
    auto field = std::ranges::find(fields, source);
    if (field == fields.end()) {
        field = std::ranges::find(fields, spellingKey(nameForFlag(source)),
                                  [](const std::string& name) { return spellingKey(nameForFlag(name)); });
    }
    return field != fields.end() ? std::optional(*field) : std::nullopt;
}

void takeJobsAsFamilies(InstanceData& data, StageId stage) {
    for (JobId id = 0; id < std::ssize(data.jobs); ++id) {
        JobData& job = data.jobs[id];
        if (!job.tasks[stage].duration.isZero()) {
            job.tasks[stage].family = job.name.empty() ? defaultJobName(id) : job.name;
        }
    }
}

std::set<std::string_view> familiesInRules(const StageData& stage) {
    std::set<std::string_view> names;
    for (const ChangeoverRule& rule : stage.changeovers) {
        names.insert({rule.from, rule.to});
    }
    return names;
}

/// With rules, the source that knows most of their families. Otherwise one whose values recur.
void chooseAmongSources(RuleReading& reading, StageId stage, std::vector<FamilySource> sources) {
    const std::set<std::string> ruled = spellingKeysOf(familiesInRules(reading.data.stages[stage]));
    const FamilySource own = ownFamilySource(reading.data, stage);
    std::erase_if(sources, [&](const FamilySource& source) {
        const bool recurs = source.keys.size() > 1 && source.keys.size() < reading.data.jobs.size();
        return source.countAmong(ruled) == 0 && !recurs &&
               (source.name != jobsAsFamilies || !own.keys.empty());
    });
    sources.insert(own.keys.empty() ? sources.end() : sources.begin(), own);
    std::ranges::stable_sort(sources, std::greater(),
                             [&](const FamilySource& source) { return source.countAmong(ruled); });
    const FamilySource& best = sources.front();
    const bool isEvident = best.name == own.name || best.countAmong(ruled) > 0;
    if (isEvident) {
        chooseFamilySource(reading, stage, best.name);
    }
    if (sources.size() < 2 || (best.name == own.name && reading.table.isOwnPlan())) {
        return;
    }
    const StageFinder finder(reading.data.stages);
    std::vector<TableAnswer> answers;
    std::ranges::transform(sources, std::back_inserter(answers), [&](const FamilySource& source) {
        return TableAnswer{source.label, {{"--family", finder.flagLabel(stage) + '=' + source.name}}};
    });
    reading.table
        .ask("What gives the families for the changeovers at " + finder.describe(stage) + '?', {},
             std::move(answers))
        .isOffer = isEvident;
}

/// The jobs' first spelling counts. Returns an example if any job has another.
std::string unifyFamilySpellings(InstanceData& data, StageId id) {
    StageData& stage = data.stages[id];
    std::unordered_map<std::string, std::string> firstByKey;
    std::unordered_map<std::string, std::string> spelt;
    const auto spellingOf = [&](std::string_view name) -> const std::string& {
        const auto [entry, isNew] = spelt.try_emplace(std::string(name));
        if (isNew) {
            entry->second = firstByKey.try_emplace(spellingKey(name), name).first->second;
        }
        return entry->second;
    };
    std::string example;
    for (JobData& job : data.jobs) {
        const std::string_view family = familyOf(job, id, stage);
        if (!job.tasks[id].duration.isZero() && spellingOf(family) != family) {
            example = inQuotes(spellingOf(family)) + " and " + inQuotes(family);
            job.tasks[id].family = spellingOf(family);
        }
    }
    for (ChangeoverRule& rule : stage.changeovers) {
        rule = {spellingOf(rule.from), spellingOf(rule.to), rule.time};
    }
    return example;
}

} // namespace

bool isFamilySource(const InstanceData& data, std::string_view source) {
    return source == familyMarker || source == jobsAsFamilies || fieldCalled(data, source) ||
           subjectOfFamily(Title(source)) || Title(source).meansOnly(term::job);
}

void chooseFamilySource(RuleReading& reading, StageId stage, std::string_view source) {
    InstanceData& data = reading.data;
    reading.withChosenFamilies.insert(stage);
    if (const std::optional<std::string> field = fieldCalled(data, source)) {
        data.stages[stage].familyField = *field;
    } else if (source == jobsAsFamilies || Title(source).meansOnly(term::job)) {
        takeJobsAsFamilies(data, stage);
    } else if (!isFamilySource(data, source)) {
        // An exported plan may have lost the last value of its field.
        if (!reading.isExact) {
            const std::vector<std::string> fields = fieldNames(data);
            throw InputError(fmt::format(
                "the jobs have no field {} to give the families; expected {}{} for the jobs' names",
                inQuotes(source), fields.empty() ? "" : listOfFew(fields, inQuotes) + ", or ",
                jobsAsFamilies));
        }
        data.stages[stage].familyField = source;
    }
}

void takeGivenFamilySources(RuleReading& reading) {
    const std::map<std::string, std::string>& given = reading.table.options.families;
    const StageFinder finder(reading.data.stages);
    std::map<StageId, std::string> sources;
    for (const auto& [name, source] : given) {
        for (StageId stage = 0; stage < std::ssize(reading.data.stages); ++stage) {
            if (name.empty() || finder.inFlag("--family", name) == stage) {
                sources[stage] = source;
            }
        }
    }
    for (const auto& [stage, source] : sources) {
        chooseFamilySource(reading, stage, source);
    }
}

int mostFamiliesAmong(const InstanceData& data, const std::set<std::string>& keys) {
    std::vector<FamilySource> sources = otherFamilySources(data);
    for (StageId stage = 0; stage < std::ssize(data.stages); ++stage) {
        sources.push_back(ownFamilySource(data, stage));
    }
    int most = 0;
    std::ranges::for_each(
        sources, [&](const FamilySource& source) { most = std::max(most, source.countAmong(keys)); });
    return most;
}

void settleFamilySources(RuleReading& reading) {
    InstanceData& data = reading.data;
    std::vector<FamilySource> sources;
    std::string example;
    for (StageId stage = 0; stage < std::ssize(data.stages) && !reading.isExact; ++stage) {
        if (data.stages[stage].changeover.isZero() && data.stages[stage].changeovers.empty()) {
            continue;
        }
        if (!reading.withChosenFamilies.contains(stage)) {
            if (sources.empty()) {
                sources = otherFamilySources(data);
            }
            chooseAmongSources(reading, stage, sources);
        }
        const std::string other = unifyFamilySpellings(data, stage);
        example = example.empty() ? other : example;
    }
    if (!example.empty()) {
        reading.notes.add(0, "families that differ only in spelling count as one, such as " + example);
    }
}

} // namespace cdads
