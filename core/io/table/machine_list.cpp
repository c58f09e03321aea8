#include "core/io/table/machine_list.h"

#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"
#include "core/io/table/column_profile.h"
#include "core/io/table/long_structure.h"
#include "core/io/table/rule_words.h"
#include "core/model/validation.h"

#include <algorithm>
#include <set>

namespace cdads {
namespace {

struct CountColumn {
    int column;
    bool isDoubtful;
    bool holdsNames = false;
};

/// A title that counts machines goes first, then one that counts people, then the only small whole numbers.
std::optional<CountColumn> countColumnOf(const Table& list, int names) {
    constexpr double surelyMachines = 6;
    constexpr double perhapsMachines = 50;
    std::optional<int> titled;
    std::vector<int> small;
    int numeric = 0;
    for (int column = 0; column < list.grid.columns(); ++column) {
        const ColumnProfile profile(list, column, list.valueRows);
        const Title& title = list.titles[column];
        if (column == names || !profile.isMostly(profile.amounts) || title.speaksOfTime() ||
            title.has(term::money) || !title.measure.empty()) {
            continue;
        }
        const bool counts = title.countsProcessors() || title.has(term::processors) ||
                            title.means(term::quantity) || title.meansOnly(term::unit) ||
                            title.letters == "number";
        if (counts && profile.fractions == 0 && (!titled || list.titles[*titled].has(term::crew))) {
            titled = column;
        } else if (profile.isWholeNumbers() && profile.most <= perhapsMachines &&
                   !title.means(term::other | term::sequence | term::number) &&
                   !(profile.isNumbering && profile.amounts > 3)) {
            small.push_back(column);
        }
        ++numeric;
    }
    if (titled || small.size() != 1 || stageFactOf(list.titles[small.front()])) {
        return titled ? std::optional(CountColumn{*titled, false}) : std::nullopt;
    }
    return CountColumn{small.front(), numeric > 1 || ColumnProfile(list, small.front(), list.valueRows).most >
                                                         surelyMachines};
}

bool hasOnlyNumbersOfRules(const Table& list) {
    for (int column = 0; column < list.grid.columns(); ++column) {
        const Title& title = list.titles[column];
        if (!stageFactOf(title) &&
            (title.has(term::job) || (!title.namesStages() && list.count(column, Content::Amount) > 0))) {
            return false;
        }
    }
    return true;
}

int machinesInRow(const Table& list, int row, std::optional<CountColumn> counts) {
    if (!counts) {
        return 1;
    }
    if (counts->holdsNames) {
        return static_cast<int>(machinesInCell(list.grid.text(row, counts->column)).size());
    }
    return list.within(row, counts->column, [&] {
        return validProcessorCount(readWholeNumber(list.grid.text(row, counts->column)));
    });
}

std::optional<MachineList> machineListIn(const SideTable& side, int names,
                                         const std::vector<std::string>& stageKeys) {
    const Table& list = side.table;
    const std::vector<std::string> keys = keysInColumn(list, names);
    const std::set<std::string> listed(keys.begin(), keys.end());
    const auto known =
        std::ranges::count_if(stageKeys, [&](const std::string& key) { return listed.contains(key); });
    if (known == 0 || (2 * known < std::ssize(stageKeys) && 2 * known < std::ssize(listed))) {
        return std::nullopt;
    }
    std::optional<CountColumn> counts = countColumnOf(list, names);
    if (const std::optional<int> cells = counts ? std::nullopt : columnOfMachinesInCells(list);
        cells && cells != names) {
        counts = {*cells, false, true};
    }
    // Where stages repeat, each row is a machine, unless it is a task of some job.
    const bool hasRowForEachMachine = listed.size() < keys.size();
    if (hasRowForEachMachine && !hasOnlyNumbersOfRules(list) && timeEvidenceOf(list) != TimeEvidence::None &&
        findLongStructure(list, false)) {
        return std::nullopt;
    }
    if (hasRowForEachMachine && counts && list.titles[counts->column].terms == 0) {
        counts.reset();
    }
    if (!counts && !hasRowForEachMachine) {
        return std::nullopt;
    }
    MachineList found{&side,
                      std::vector<int>(stageKeys.size()),
                      {},
                      counts && counts->isDoubtful ? std::optional(counts->column) : std::nullopt};
    for (std::size_t line = 0; line < keys.size(); ++line) {
        const int row = list.valueRows[line];
        const auto stage = std::ranges::find(stageKeys, keys[line]);
        if (stage == stageKeys.end()) {
            if (const std::string name(list.grid.text(row, names));
                !name.empty() && (line == 0 || keys[line] != keys[line - 1])) {
                found.unusedNames.push_back(name);
            }
        } else if (!counts || !list.grid.isBlank(row, counts->column)) {
            int& total = found.counts[stage - stageKeys.begin()];
            total = list.within(
                row, names, [&] { return validProcessorCount(total + machinesInRow(list, row, counts)); });
        }
    }
    return found;
}

} // namespace

std::optional<int> columnOfMachinesInCells(const Table& list) {
    for (int column = 0; column < list.grid.columns(); ++column) {
        const auto hasSeveral = [&](int row) {
            return machinesInCell(list.grid.text(row, column)).size() > 1;
        };
        if (list.titles[column].meansOnly(term::processors | term::name) &&
            list.titles[column].has(term::processors) && list.count(column, Content::Amount) == 0 &&
            std::ranges::any_of(list.valueRows, hasSeveral)) {
            return column;
        }
    }
    return std::nullopt;
}

std::vector<std::string> machinesInCell(std::string_view text) {
    const std::vector<std::string_view> parts =
        splitAt(text, text.find(';') != std::string_view::npos ? ';' : ',');
    std::vector<std::string> names(parts.begin(), parts.end());
    std::erase(names, "");
    return names;
}

std::optional<MachineList> findMachineList(const std::vector<SideTable>& sides,
                                           const std::vector<std::string>& stageNames) {
    std::vector<std::string> keys;
    std::ranges::transform(stageNames, std::back_inserter(keys), spellingKey);
    const auto unknownIn = [](const MachineList& list) { return std::ranges::count(list.counts, 0); };
    std::optional<MachineList> best;
    for (const SideTable& side : sides) {
        for (int column = 0; column < side.table.grid.columns(); ++column) {
            const Title& title = side.table.titles[column];
            if (!mayHoldLabels(side.table, column) || title.has(term::job) || title.text.empty() ||
                (side.table.count(column, Content::Words) == 0 && !title.namesStages())) {
                continue;
            }
            std::optional<MachineList> found = machineListIn(side, column, keys);
            if (found && (!best || unknownIn(*found) < unknownIn(*best))) {
                best = std::move(found);
            }
        }
    }
    return best;
}

} // namespace cdads
