#include "core/io/table/stage_changeovers.h"

#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"
#include "core/io/table/family_choice.h"
#include "core/model/families.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace cdads {
namespace {

std::string describeChangeovers(const ChangeoverTable& table) {
    return describeRangeOf(*table.block.sheet, table.block.range);
}

/// As --changeovers names the table: "Setups!A1".
std::string placeOfChangeovers(const ChangeoverTable& table) {
    const std::string sheet = nameForFlag(table.block.sheet->name());
    return (sheet.empty() ? "" : sheet + '!') + cellName(table.block.range.first);
}

bool isPlaceOfChangeovers(std::string_view place, const ChangeoverTable& table) {
    return equalsIgnoringCase(place, placeOfChangeovers(table)) ||
           equalsIgnoringCase(place, nameForFlag(table.block.sheet->name()));
}

/// Each family of the table with its first cell, by its spelling key.
std::map<std::string, NameInCell> familiesOfTable(const ChangeoverTable& table) {
    std::set<std::string_view> seen{""};
    std::map<std::string, NameInCell> families;
    for (const ChangeoverEntry& entry : table.entries) {
        for (const NameInCell& family : {entry.from, entry.to}) {
            if (seen.insert(family.name).second) {
                families.emplace(spellingKey(family.name), family);
            }
        }
    }
    return families;
}

bool isSameBothWays(const ChangeoverTable& table) {
    std::map<std::pair<std::string_view, std::string_view>, std::string_view> times;
    for (const ChangeoverEntry& entry : table.entries) {
        times[{entry.from.name, entry.to.name}] = table.block.sheet->text(*entry.time);
    }
    return std::ranges::all_of(times, [&](const auto& entry) {
        const auto back = times.find({entry.first.second, entry.first.first});
        return entry.first.first.empty() || (back != times.end() && back->second == entry.second);
    });
}

/// As in half a matrix, whose author may have meant both ways.
bool goOneWayOnly(const std::vector<ChangeoverRule>& rules) {
    std::set<std::pair<std::string_view, std::string_view>> pairs;
    for (const ChangeoverRule& rule : rules) {
        if (!rule.from.empty() && rule.from != rule.to) {
            pairs.emplace(rule.from, rule.to);
        }
    }
    return !pairs.empty() && std::ranges::none_of(pairs, [&](const auto& pair) {
        return pairs.contains({pair.second, pair.first});
    });
}

class StageChangeoverReader {
public:
    explicit StageChangeoverReader(RuleReading& reading)
        : reading_(reading), data_(reading.data), options_(reading.table.options), finder_(data_.stages),
          allStages_(data_.stages.size()), rules_(data_.stages.size()) {
        std::iota(allStages_.begin(), allStages_.end(), 0);
    }

    void read(const std::vector<ChangeoverTable>& tables) {
        refuseUnknownPlaces(tables);
        for (const ChangeoverTable& table : tables) {
            readTableOfRules(table);
        }
        for (const StageId stage : allStages_) {
            data_.stages[stage].changeovers = std::move(rules_[stage]).finish();
            // An exported plan has only the rules that it had before.
            if (!reading_.table.isOwnPlan()) {
                std::erase_if(data_.stages[stage].changeovers, saysNothing);
            }
        }
        settleFamilySources(reading_);
        offerOtherDirection();
        for (const auto& [table, stages] : read_) {
            noteUnknownFamilies(*table, stages);
        }
        noteFamiliesWithoutRules();
        noteTables();
    }

private:
    void refuseUnknownPlaces(const std::vector<ChangeoverTable>& tables) const {
        for (const auto& given : options_.changeoverStages) {
            const auto isThere = [&](const ChangeoverTable& table) {
                return given.first.empty() || isPlaceOfChangeovers(given.first, table);
            };
            if (std::ranges::none_of(tables, isThere)) {
                throw TableError("--changeovers: found no table of changeovers" +
                                 (tables.empty() ? ""
                                                 : " at " + inQuotes(given.first) + "; expected one of " +
                                                       listOfFew(tables, placeOfChangeovers)));
            }
        }
    }

    /// Without a place, a choice holds only for tables that name no stage.
    std::optional<std::vector<StageId>> givenStagesOf(const ChangeoverTable& table, bool namesStages) const {
        const std::map<std::string, std::string>& given = options_.changeoverStages;
        auto choice = std::ranges::find_if(given, [&](const auto& each) {
            return !each.first.empty() && isPlaceOfChangeovers(each.first, table);
        });
        choice = choice != given.end() || namesStages ? choice : given.find("");
        if (choice == given.end()) {
            return std::nullopt;
        }
        if (choice->second == "all" || choice->second == "none") {
            return choice->second == "all" ? allStages_ : std::vector<StageId>();
        }
        std::vector<StageId> stages;
        for (const std::string_view name : splitAt(choice->second, '+')) {
            stages.push_back(finder_.inFlag("--changeovers", name));
        }
        return stages;
    }

    std::vector<StageId> stagesInLabels(const ChangeoverTable& table) const {
        for (const std::string& label : table.labels) {
            if (std::vector<StageId> named = finder_.namedIn(label); !named.empty()) {
                return named;
            }
        }
        return {};
    }

    bool isBetweenJobs(const std::map<std::string, NameInCell>& families) const {
        const auto isNamed = [&](const JobData& job) { return families.contains(spellingKey(job.name)); };
        return 2 * std::ranges::count_if(data_.jobs, isNamed) > std::ssize(families);
    }

    /// The stages whose tasks have its families are the best guess, unless that is all of them or none.
    std::optional<std::vector<StageId>> askForStages(const ChangeoverTable& table,
                                                     const std::map<std::string, NameInCell>& families) {
        std::vector<StageId> likely;
        std::ranges::copy_if(allStages_, std::back_inserter(likely), [&](StageId stage) {
            return std::ranges::any_of(familiesAt(data_, stage), [&](const std::string& family) {
                return families.contains(spellingKey(family));
            });
        });
        if (allStages_.size() == 1 || likely.size() == 1) {
            return likely.empty() ? allStages_ : likely;
        }
        const auto answerWith = [&](std::string label, const std::string& stages) {
            return TableAnswer{std::move(label),
                               {{"--changeovers", placeOfChangeovers(table) + '=' + stages}}};
        };
        std::vector answers{answerWith("every stage", "all")};
        for (const StageId stage : allStages_) {
            answers.push_back(answerWith("the stage " + finder_.describe(stage), finder_.flagLabel(stage)));
        }
        answers.push_back(answerWith("none; leave them out", "none"));
        const std::string question = "Which stage has the changeovers in " + describeChangeovers(table) + '?';
        // A table between jobs may as well hold distances or costs, so it must not keep the jobs from being
        // read.
        if (isBetweenJobs(families)) {
            std::rotate(answers.begin(), answers.end() - 1, answers.end());
            reading_.notes.add(0, "left out the changeovers in " + describeChangeovers(table) +
                                      ", which name no stage");
            reading_.table.ask(question, {}, std::move(answers)).isOffer = true;
            return std::nullopt;
        }
        reading_.table.ask(question, {}, std::move(answers));
        return std::vector<StageId>();
    }

    /// For its entries without a stage of their own.
    std::optional<std::vector<StageId>> stagesOfTable(const ChangeoverTable& table) {
        const std::vector<StageId> labelled = stagesInLabels(table);
        const bool hasStageColumn = !table.entries.front().stage.name.empty();
        if (std::optional<std::vector<StageId>> given =
                givenStagesOf(table, hasStageColumn || !labelled.empty())) {
            return given->empty() ? std::nullopt : given;
        }
        const std::map<std::string, NameInCell> families = familiesOfTable(table);
        std::set<std::string> keys;
        std::ranges::for_each(families, [&](const auto& family) { keys.insert(family.first); });
        if (!table.isLabelled && !reading_.isExact && mostFamiliesAmong(data_, keys) == 0) {
            reading_.notes.add(
                0, "left out " + describeChangeovers(table) +
                       ", which is laid out like changeovers, but names no family, field or job of the plan");
            return std::nullopt;
        }
        return hasStageColumn || !labelled.empty() ? std::optional(labelled) : askForStages(table, families);
    }

    std::vector<StageId> stagesOfCell(const ChangeoverTable& table, const NameInCell& cell) {
        std::optional<StageId> stage = finder_.byName(cell.name);
        stage = stage ? stage : finder_.byMachine(cell.name);
        if (!stage && (cell.name == "*" || equalsIgnoringCase(cell.name, "all"))) {
            return allStages_;
        }
        if (!stage) {
            reading_.notes.add(
                0, fmt::format("{}: left out the changeovers of {}, since the plan has no such stage",
                               describeCellOf(*table.block.sheet, cell.cell), inQuotes(cell.name)));
        }
        return stage ? std::vector{*stage} : std::vector<StageId>();
    }

    void readTableOfRules(const ChangeoverTable& table) {
        const std::optional<std::vector<StageId>> ofTable = stagesOfTable(table);
        if (!ofTable) {
            return;
        }
        std::map<std::string_view, std::vector<StageId>> stagesByName{{"", *ofTable}};
        std::set<StageId> used;
        for (const ChangeoverEntry& entry : table.entries) {
            const auto [stages, isNew] = stagesByName.try_emplace(entry.stage.name);
            if (isNew) {
                stages->second = stagesOfCell(table, entry.stage);
            }
            const std::optional<ChangeoverRule> rule =
                stages->second.empty() ? std::nullopt : readChangeoverEntry(table, entry, reading_.times);
            for (const StageId stage : rule ? std::span(stages->second) : std::span<StageId>()) {
                rules_[stage].add(*rule, *table.block.sheet, entry.time->address);
                used.insert(stage);
            }
        }
        if (!used.empty()) {
            read_.emplace_back(&table, std::vector(used.begin(), used.end()));
        }
    }

    void offerOtherDirection() {
        const auto isOpen = [](const auto& each) {
            return each.first->lacksDirection && !isSameBothWays(*each.first);
        };
        if (const auto open = std::ranges::find_if(read_, isOpen);
            open != read_.end() && !options_.changeoversFromColumns) {
            reading_.table
                .ask("Which way do the changeovers in " + describeChangeovers(*open->first) + " go?", {},
                     {{"from the row's family to the column's", {{"--changeovers-from", "rows"}}},
                      {"from the column's family to the row's", {{"--changeovers-from", "columns"}}}})
                .isOffer = true;
        }
    }

    void noteUnknownFamilies(const ChangeoverTable& table, const std::vector<StageId>& stages) {
        std::map<std::string, NameInCell> families = familiesOfTable(table);
        std::set<std::string_view> known;
        for (const StageId stage : stages) {
            std::ranges::for_each(data_.jobs, [&](const JobData& job) {
                known.insert(familyOf(job, stage, data_.stages[stage]));
            });
        }
        std::ranges::for_each(known, [&](std::string_view family) { families.erase(spellingKey(family)); });
        std::vector<NameInCell> unknown;
        std::ranges::for_each(families, [&](const auto& family) { unknown.push_back(family.second); });
        std::ranges::sort(unknown, {}, &NameInCell::cell);
        if (!unknown.empty()) {
            const auto others = std::span(unknown).subspan(1);
            const auto describe = [](const NameInCell& family) {
                return inQuotes(family.name) + " in " + cellName(family.cell);
            };
            reading_.notes.add(
                0, fmt::format("{}: the changeovers name the unknown family {}, which no job has{}",
                               describeCellOf(*table.block.sheet, unknown.front().cell),
                               inQuotes(unknown.front().name),
                               others.empty() ? "" : "; also " + listOfFew(others, describe, 5)));
        }
    }

    /// A family that a matrix lacks would otherwise change over in no time, unnoticed.
    void noteFamiliesWithoutRules() {
        std::vector<std::string> lacking;
        for (const StageId id : allStages_) {
            const StageData& stage = data_.stages[id];
            if (stage.changeovers.empty() || !stage.changeover.isZero()) {
                continue;
            }
            std::set<std::string_view> ruled;
            std::ranges::for_each(stage.changeovers, [&](const ChangeoverRule& rule) {
                ruled.insert({rule.from, rule.to});
            });
            std::vector<std::string> families = familiesAt(data_, id);
            std::erase_if(families, [&](const std::string& family) { return ruled.contains(family); });
            if (!families.empty()) {
                lacking.push_back(listOfFew(families, inQuotes, 5) + " at " + finder_.describe(id));
            }
            if (goOneWayOnly(stage.changeovers)) {
                lacking.push_back("the way back between any two families at " + finder_.describe(id));
            }
        }
        if (!lacking.empty()) {
            reading_.notes.add(0, "no changeover is given, and none is planned, for " +
                                      listOfFew(lacking, std::identity(), 4));
        }
    }

    void noteTables() {
        const auto describe = [&](const auto& each) {
            const std::string unit = each.first->unit ? std::string(symbolOf(*each.first->unit))
                                                      : reading_.times.unitOfPlainNumbers();
            return fmt::format("at {} from {}{}",
                               listOfFew(
                                   each.second, [&](StageId stage) { return finder_.describe(stage); }, 6),
                               describeChangeovers(*each.first), unit.empty() ? "" : " in " + unit);
        };
        if (!read_.empty()) {
            reading_.notes.add(0, "took the changeovers " + listOfFew(read_, describe, 6));
        }
    }

    RuleReading& reading_;
    InstanceData& data_;
    const TableOptions& options_;
    StageFinder finder_;
    std::vector<StageId> allStages_;
    std::vector<ChangeoverCollector> rules_;
    /// Each with the stages that got a rule from it.
    std::vector<std::pair<const ChangeoverTable*, std::vector<StageId>>> read_;
};

} // namespace

void readStageChangeovers(const std::vector<ChangeoverTable>& tables, RuleReading& reading) {
    StageChangeoverReader(reading).read(tables);
}

} // namespace cdads
