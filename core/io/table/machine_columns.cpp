#include "core/io/table/machine_columns.h"

#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"
#include "core/io/table/fact_roles.h"
#include "core/io/table/placeholders.h"
#include "core/io/table/rule_words.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace cdads {
namespace {

/// What tells that a column belongs to a machine of some stage, from weak to strong.
enum class MachineSign { None, Number, Heading, Prefix, WorkCentre, List };

struct MachineTitle {
    std::string stage{};
    std::string machine{};
    MachineSign sign = MachineSign::None;
};

using ListedMachines = std::map<std::string, MachineTitle>;

void addListedMachines(const Table& list, ListedMachines& listed) {
    const auto columnWith = [&](auto test) {
        return static_cast<int>(std::ranges::find_if(list.titles, test) - list.titles.begin());
    };
    const int stages = columnWith(
        [](const Title& title) { return title.namesStages() && title.has(term::stage | term::workCentre); });
    const int machines = columnWith([](const Title& title) {
        return title.meansOnly(term::machine | term::name | term::number) &&
               title.has(term::machine | term::name);
    });
    const int jobs = columnWith([](const Title& title) { return title.has(term::job); });
    if (std::max(stages, machines) == list.grid.columns() || jobs < list.grid.columns()) {
        return;
    }
    const MachineSign sign =
        list.titles[stages].has(term::stage) ? MachineSign::List : MachineSign::WorkCentre;
    std::string_view stage;
    for (const int row : list.valueRows) {
        stage = list.grid.isBlank(row, stages) ? stage : list.grid.text(row, stages);
        const std::string machine(list.grid.text(row, machines));
        const MachineTitle title{std::string(stage), machine, sign};
        listed.emplace(spellingKey(machine), title);
        listed.emplace(spellingKey(title.stage + ' ' + machine), title);
    }
    listed.erase("");
}

/// "Laser: Old", "Laser / Old", "Laser - Old" or "Laser (Old)".
MachineTitle splitMachineTitle(std::string_view text) {
    for (const std::string_view between : {":", " / ", " - ", " \u2013 ", "(", "[", "@", "/"}) {
        const std::size_t at = text.find(between);
        std::string_view machine = at == std::string_view::npos ? "" : text.substr(at + between.size());
        machine.remove_suffix((between == "(" || between == "[") && !machine.empty() ? 1 : 0);
        if (at > 0 && !trimmed(machine).empty()) {
            return {std::string(trimmed(text.substr(0, at))), std::string(trimmed(machine)),
                    MachineSign::Prefix};
        }
    }
    return {};
}

class MachineColumnFinder {
public:
    MachineColumnFinder(Table& table, bool isLong, const std::vector<SideTable>& sides)
        : table_(table), isLong_(isLong) {
        std::ranges::for_each(sides, [&](const SideTable& side) { addListedMachines(side.table, listed_); });
        for (int column = 0; column < table.grid.columns(); ++column) {
            titles_.push_back(titleOf(column));
        }
    }

    void mark() {
        markExported();
        forEachRun([&](int column) { return table_.givenColumns[column] == Role::MachineTime; },
                   [&](int one, int next) { return areGivenTogether(one, next); },
                   [&](const std::vector<int>& run) { markRun(run); });
        forEachRun([&](int column) { return mayBeMachine(column); },
                   [&](int one, int next) { return isLong_ || titles_[one].stage == titles_[next].stage; },
                   [&](const std::vector<int>& run) { weigh(run); });
    }

private:
    MachineTitle titleOf(int column) const {
        const Title& title = table_.titles[column];
        MachineTitle split = splitMachineTitle(title.withoutUnit);
        const std::string key =
            spellingKey(split.machine.empty() ? title.withoutUnit : split.stage + ' ' + split.machine);
        if (const auto known = listed_.find(key); known != listed_.end()) {
            return known->second;
        }
        if (!split.machine.empty()) {
            return split;
        }
        if (const std::string_view above = headingAbove(column); !above.empty() && above != title.text) {
            return {std::string(above), title.withoutUnit, MachineSign::Heading};
        }
        const std::string stem(
            trimmed(title.withoutUnit.substr(0, title.withoutUnit.find_first_of("0123456789"))));
        return title.isNumbered() ? MachineTitle{stem, title.withoutUnit, MachineSign::Number}
                                  : MachineTitle{{}, title.withoutUnit};
    }

    /// A heading that is merged over several columns stands in the first.
    std::string_view headingAbove(int column) const {
        const int row = table_.header.end - 2;
        if (row < 0 || row < table_.header.begin - 1 || table_.grid.isBlank(row + 1, column)) {
            return {};
        }
        while (column > 0 && table_.grid.isBlank(row, column)) {
            --column;
        }
        return column > 0 ? table_.grid.text(row, column) : std::string_view();
    }

    template <typename Test, typename Link, typename Visit>
    void forEachRun(Test isMember, Link belongTogether, Visit visit) {
        std::vector<int> run;
        for (int column = 0; column <= table_.grid.columns(); ++column) {
            const bool isIn = column < table_.grid.columns() && isMember(column);
            if (!run.empty() && (!isIn || !belongTogether(run.back(), column))) {
                visit(std::exchange(run, {}));
            }
            run.insert(run.end(), isIn ? 1 : 0, column);
        }
    }

    std::optional<int> givenStageOf(int column) const {
        const std::map<int, int>& named = table_.options.stageOfSizes;
        const auto line = named.find(table_.grid.columnNumber(column));
        return line != named.end() ? std::optional(line->second) : std::nullopt;
    }

    bool areGivenTogether(int one, int next) const {
        return isLong_ || (givenStageOf(one) == givenStageOf(next) &&
                           (givenStageOf(one) || titles_[one].stage == titles_[next].stage));
    }

    bool mayBeMachine(int column) const {
        constexpr std::uint32_t harmless = term::machine | term::number | term::filler;
        const MachineTitle& own = titles_[column];
        if (column == 0 || table_.givenColumns[column] || own.sign == MachineSign::None ||
            column >= table_.firstJoinedColumn ||
            (table_.isOwnPlan() && !table_.grid.isBlank(table_.valueRows.front(), column)) ||
            table_.statedProcessors(column) > 1 ||
            table_.count(column, Content::Words) > table_.count(column, Content::Amount)) {
            return false;
        }
        const Title machine(own.machine);
        const bool isPlainName = (machine.terms & ~harmless) == 0 && !machine.unit &&
                                 machine.measure.empty() && table_.titles[column].measure.empty() &&
                                 !subjectOfWait(machine, true);
        const bool isSeriesOfMachines = machine.has(term::machine) || machine.letters == "m";
        return own.sign >= MachineSign::WorkCentre ||
               (isPlainName &&
                (own.sign != MachineSign::Number ||
                 (isLong_ ? isSeriesOfMachines : !isSeriesOfMachines && own.stage.size() > 2)));
    }

    bool isEmptyAt(int row, int column) const { return !table_.grid.isAmount(row, column); }

    /// Whether some job has no time in `column`, but one in another of the run.
    bool isPassedOver(int column, const std::vector<int>& run) const {
        return std::ranges::any_of(table_.valueRows, [&](int row) {
            return isEmptyAt(row, column) &&
                   !std::ranges::all_of(run, [&](int other) { return isEmptyAt(row, other); });
        });
    }

    /// As in "Cut: before, Cut: after, Weld: before", which are parts of tasks.
    bool recursAtAnotherStage(int column) const {
        return !Title(titles_[column].machine).isNumbered() &&
               std::ranges::count(titles_, titles_[column].machine, &MachineTitle::machine) > 1;
    }

    void weigh(const std::vector<int>& run) {
        const MachineSign sign = titles_[run.front()].sign;
        const bool isSure = sign == MachineSign::List || (table_.isOwnPlan() && usualColumnOf(run));
        const bool hasBlanks =
            std::ranges::any_of(run, [&](int column) { return isPassedOver(column, run); });
        const bool skipsFirst = isPassedOver(run.front(), run);
        if (run.size() < 2 || (!isSure && recursAtAnotherStage(run.front())) ||
            (sign <= MachineSign::Heading && !skipsFirst && !isLong_ && !isSure)) {
            return;
        }
        const bool isLikely = isSure || isLong_ || (hasBlanks && sign != MachineSign::Number);
        const auto asOwnTime = [&](int column) {
            constexpr std::array<std::string_view, 3> roles{"duration", "per-piece", "rate"};
            return fmt::format("{}={}", table_.flagName(column),
                               roles.at(static_cast<std::size_t>(table_.titles[column].basis)));
        };
        std::vector answers{
            table_.answerWith("machines, of which a task needs one", run,
                              "machine-time:" + table_.flagName(usualColumnOf(run).value_or(run.front()))),
            TableAnswer{isLong_ ? "times that add up" : "stages that follow each other",
                        {{"--roles", joined(run, ",", asOwnTime)}}}};
        if (isLikely) {
            markRun(run);
        } else {
            std::ranges::reverse(answers);
        }
        const auto describe = [&](int column) { return table_.describeColumn(column); };
        table_.ask("What are " + listOfFew(run, describe, 4) + '?', run, std::move(answers)).isOffer =
            isSure || !isLikely;
    }

    /// The stage's own column, with the time on any other machine.
    std::optional<int> usualColumnOf(const std::vector<int>& run) const {
        for (int column = 1; column < table_.grid.columns() && !isLong_; ++column) {
            const std::optional<int> given = givenStageOf(run.front());
            const bool isNamed = given ? table_.grid.columnNumber(column) == given
                                       : column + 1 == run.front() && !titles_[run.front()].stage.empty() &&
                                             spellingKey(table_.titles[column].withoutUnit) ==
                                                 spellingKey(titles_[run.front()].stage);
            if (isNamed && std::ranges::count(run, column) == 0 && !table_.machineColumns.contains(column) &&
                table_.givenColumns[column].value_or(Role::Duration) == Role::Duration) {
                return column;
            }
        }
        return std::nullopt;
    }

    /// Without a name in the titles, it is a word that all machines share, or else all of them.
    std::string stageNameOf(const std::vector<int>& run) const {
        const auto isShared = [&](std::string_view word) {
            return std::ranges::all_of(run, [&](int column) {
                return std::ranges::count(table_.titles[column].words, spellingKey(word)) > 0;
            });
        };
        const std::string& named = titles_[run.front()].stage;
        if (!named.empty() && named == titles_[run.back()].stage) {
            return named;
        }
        const std::vector<std::string_view> words = splitAt(table_.titles[run.front()].withoutUnit, ' ');
        const auto shared = std::ranges::find_if(words, isShared);
        return shared != words.end()
                   ? std::string(*shared)
                   : joined(run, " / ", [&](int column) { return table_.titles[column].withoutUnit; });
    }

    void markColumn(int column, MachineColumn machine) {
        table_.givenColumns[column] = timeRoleOf(table_.titles[column]);
        table_.machineColumns[column] = std::move(machine);
    }

    void markRun(const std::vector<int>& run) {
        const std::optional<int> usual = usualColumnOf(run);
        if (usual) {
            table_.givenColumns[*usual] = timeRoleOf(table_.titles[*usual]);
        }
        const std::string stage = usual ? table_.titles[*usual].withoutUnit : stageNameOf(run);
        for (const int column : run) {
            markColumn(column, {usual.value_or(run.front()), stage, titles_[column].machine});
        }
    }

    /// They follow their stage's column, and have its title before their names.
    void markExported() {
        int stage = 0;
        for (int column = 1; column < table_.grid.columns() && table_.isOwnPlan(); ++column) {
            stage = table_.grid.isAmount(table_.valueRows.front(), column) ? column : stage;
            if (table_.grid.text(table_.valueRows.front(), column) == machineMarker && stage > 0 &&
                !table_.givenColumns[column]) {
                const std::string prefix = table_.titles[stage].text + ": ";
                const std::string& title = table_.titles[column].text;
                markColumn(column, {stage, table_.titles[stage].withoutUnit,
                                    title.starts_with(prefix) ? title.substr(prefix.size())
                                                              : titles_[column].machine});
                table_.givenColumns[column] = Role::Duration;
            }
        }
    }

    Table& table_;
    bool isLong_;
    ListedMachines listed_;
    /// By column.
    std::vector<MachineTitle> titles_;
};

} // namespace

void markMachineColumns(Table& table, bool isLong, const std::vector<SideTable>& sides) {
    for (std::optional<Role>& given : table.givenColumns) {
        table.areMachinesBinding = table.areMachinesBinding || given == Role::OnlyMachine;
        given = given == Role::OnlyMachine ? Role::Machine : given;
    }
    if (!table.isOwnSchedule()) {
        MachineColumnFinder(table, isLong, sides).mark();
    }
}

} // namespace cdads
