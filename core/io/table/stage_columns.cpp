#include "core/io/table/stage_columns.h"

#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/io/base/unicode.h"
#include "core/io/table/column_profile.h"
#include "core/model/validation.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

/// As they are written, without the unit.
std::vector<std::string> tokensOfTitle(const Title& title) {
    std::string text = title.withoutUnit;
    std::ranges::replace_if(
        text,
        [](char letter) { return std::string_view("_-:.()[]\n").find(letter) != std::string_view::npos; },
        ' ');
    for (std::size_t at = text.size(); at-- > 1;) {
        const bool beginsWord =
            text[at] >= 'A' && text[at] <= 'Z' && text[at - 1] >= 'a' && text[at - 1] <= 'z';
        const bool beginsKnownWord =
            (text[at] & 0xF0) == 0xE0 && !leadingKnownWord(std::string_view(text).substr(at)).empty();
        text.insert(at, beginsWord || beginsKnownWord ? " " : "");
    }
    std::vector<std::string> tokens;
    for (const std::string_view token : splitAt(text, ' ')) {
        tokens.emplace_back(token);
    }
    std::erase(tokens, "");
    return tokens;
}

/// What is left of a title without the words for a part of a task: "cut" for "Cut setup time".
std::string stemOf(const Title& title) {
    constexpr std::uint32_t parts = term::setup | term::preparation | term::duration | term::filler |
                                    term::start | term::end | term::date | term::quantity | term::unit;
    std::string stem;
    for (const std::string& token : tokensOfTitle(title)) {
        const Title own(token);
        const bool isPart =
            own.has(parts) || own.letters == "up" || own.letters == "set" || own.letters == "piece";
        stem += isPart ? own.digits : spellingKey(token);
    }
    return stem;
}

bool isFreeTime(const Table& table, int column) {
    return holdsTime(table.columns[column]) && !table.givenColumns[column] &&
           !(table.isOwnPlan() && table.isKnownStage[column]);
}

void pairSetups(Table& table, const std::vector<std::string>& stems) {
    const std::vector<int> times = table.timeColumns();
    const auto isSetup = [&](int column) {
        return table.titles[column].has(term::setup | term::preparation);
    };
    const auto plainSetups =
        std::ranges::count_if(times, [&](int column) { return isSetup(column) && stems[column].empty(); });
    std::vector<int> paired;
    std::ranges::copy_if(times, std::back_inserter(paired), [&](int column) {
        const auto isPartner = [&](int other) { return !isSetup(other) && stems[other] == stems[column]; };
        return isFreeTime(table, column) && isSetup(column) &&
               (std::ranges::any_of(times, isPartner) ||
                (stems[column].empty() && plainSetups > 1 && plainSetups < std::ssize(times)));
    });
    for (const int column : paired) {
        // "Paint prep" before "Paint" is a stage, unless the other stages have such a column too.
        if (table.titles[column].has(term::setup) || paired.size() > 1) {
            table.columns[column] = Role::Setup;
        }
    }
    // A lone "Setup" beside one other time is a part of that task; among several stages it is one of them.
    if (times.size() == 2 && isFreeTime(table, times[0]) && table.titles[times[0]].has(term::setup) &&
        !isSetup(times[1]) && stems[times[0]].empty() && table.titles[times[1]].speaksOfTime() &&
        table.titles[times[1]].has(term::duration)) {
        table.columns[times[0]] = Role::Setup;
    }
}

void pairStartsAndEnds(Table& table, const std::vector<std::string>& stems) {
    const auto holdsMoments = [&](int column) {
        const ColumnProfile profile(table, column, table.valueRows);
        return !table.givenColumns[column] && !table.isKnownStage[column] &&
               profile.isMostly(profile.amounts - profile.dates + profile.datesWithTime);
    };
    for (int column = 0; column + 1 < table.grid.columns(); ++column) {
        if (!table.titles[column].has(term::start) || !table.titles[column + 1].has(term::end) ||
            stems[column] != stems[column + 1] || !holdsMoments(column) || !holdsMoments(column + 1)) {
            continue;
        }
        // Beside durations, they are the times of an earlier schedule.
        const bool hasDuration = std::ranges::any_of(table.timeColumns(), [&](int other) {
            return (other < column || other > column + 1) &&
                   (stems[column].empty() || stems[other] == stems[column]);
        });
        if (!hasDuration) {
            table.columns[column] = Role::Start;
            table.columns[column + 1] = Role::End;
        } else if (!stems[column].empty()) {
            table.columns[column] = table.columns[column + 1] = Role::Field;
        } else if (holdsTime(table.columns[column + 1])) {
            table.columns[column + 1] = Role::Field;
        }
    }
}

std::vector<std::string> stemsOf(const Table& table) {
    std::vector<std::string> stems;
    std::ranges::transform(table.titles, std::back_inserter(stems), stemOf);
    for (const auto& [column, machine] : table.machineColumns) {
        stems[column] = stemOf(Title(machine.stage));
    }
    return stems;
}

/// The words that the titles share. For one column, its title.
std::string commonName(const Table& table, const std::vector<int>& columns) {
    std::vector<std::string> shared = tokensOfTitle(table.titles[columns.front()]);
    for (const int column : columns) {
        std::erase_if(shared, [tokens = tokensOfTitle(table.titles[column])](const std::string& token) {
            return std::ranges::none_of(
                tokens, [&](const std::string& other) { return spellingKey(other) == spellingKey(token); });
        });
    }
    std::erase_if(
        shared, [](const std::string& token) { return Title(token).meansOnly(term::duration | term::date); });
    return columns.size() > 1 && !shared.empty() ? joined(shared, " ", std::identity())
                                                 : table.titles[columns.back()].withoutUnit;
}

/// Whether each run of so many titles shares a name, and the rest of the titles recurs from run to run.
bool formsGridOfWords(const Table& table, const std::vector<int>& columns, std::size_t partCount) {
    std::vector<std::string> rests;
    std::vector<std::string> names;
    for (auto first = columns.begin(); first != columns.end(); first += std::ptrdiff_t(partCount)) {
        const std::vector<int> run(first, first + std::ptrdiff_t(partCount));
        const std::string& name = names.emplace_back(commonName(table, run));
        for (const int column : run) {
            std::string rest = joined(tokensOfTitle(table.titles[column]), " ", std::identity());
            const std::size_t at = rest.find(name);
            if (at == std::string::npos || rest == name) {
                return false;
            }
            rests.push_back(spellingKey(trimmed(rest.erase(at, name.size()))));
        }
    }
    // "Saw 1, Saw 2, Mill 1, Mill 2" are stages.
    return names[0] != names[1] && rests[0] != rests[1] && !Title(rests[0]).letters.empty() &&
           std::equal(rests.begin() + std::ptrdiff_t(partCount), rests.end(), rests.begin());
}

void settleUnknownParts(Table& table) {
    const std::vector<int> times = table.timeColumns();
    // An open question about a column must be answered before the columns can be paired.
    const auto isAboutATime = [&](const TableQuestion& question) {
        return !question.isOffer && std::ranges::any_of(times, [&](int column) {
            return std::ranges::count(question.columns, table.grid.columnNumber(column)) > 0;
        });
    };
    if (!std::ranges::all_of(times, [&](int column) { return isFreeTime(table, column); }) ||
        table.firstColumn(Role::Setup) || table.firstColumn(Role::End) ||
        std::ranges::any_of(table.questions, isAboutATime)) {
        return;
    }
    for (const std::size_t partCount : {2U, 3U}) {
        if (times.size() < 2 * partCount || times.size() % partCount != 0 ||
            !formsGridOfWords(table, times, partCount)) {
            continue;
        }
        const auto isSetup = [&](int column) { return table.titles[column].has(term::setup); };
        if (partCount == 2 && isSetup(times[0]) != isSetup(times[1])) {
            std::ranges::for_each(times, [&](int column) {
                table.columns[column] = isSetup(column) ? Role::Setup : table.columns[column];
            });
            return;
        }
        std::vector<int> added;
        std::ranges::copy_if(times, std::back_inserter(added),
                             [&, place = std::size_t{0}](int) mutable { return ++place % partCount != 0; });
        table.ask(fmt::format("Are {} and {} parts of one stage, and so on for the others?",
                              table.describeColumn(times[0]), table.describeColumn(times[1])),
                  times,
                  {table.answerWith("they are parts, and their times add up", added, "setup"),
                   table.answerWith("each is a stage of its own", added, "duration")});
        return;
    }
}

class StageGrouping {
public:
    StageGrouping(const Table& table, bool exact) : table_(table), stems_(stemsOf(table)) {
        for (const int column : table.timeColumns()) {
            const auto machine = table.machineColumns.find(column);
            if (machine != table.machineColumns.end() && machine->second.leader != column) {
                continue;
            }
            if (table.columns[column] == Role::End) {
                stages_.push_back({{}, {.start = startBefore(column), .end = column}});
            } else if (table.columns[column] != Role::Setup && table.columns[column] != Role::Start) {
                stages_.push_back({{}, {.parts = {column}}});
            }
        }
        for (const int column : table.columnsWith(Role::Setup)) {
            addSetup(column);
        }
        validStageCount(std::ssize(stages_));
        for (StageColumns& stage : stages_) {
            std::vector<int> named = stage.task.parts;
            if (stage.task.end) {
                named.insert(named.end(), {*stage.task.start, *stage.task.end});
            }
            stage.name = exact ? table.titles[stage.task.main()].text : commonName(table, named);
            attachMachines(stage);
        }
    }

    /// False if nothing tells the stage of these sizes.
    bool attachSizes(int column) {
        auto owner = std::ranges::find_if(
            stages_, [&](const StageColumns& stage) { return ownsSizes(stage, column); });
        const bool isGiven = table_.givenColumns[column].has_value();
        const bool isNamed = table_.options.stageOfSizes.contains(table_.grid.columnNumber(column));
        if (owner == stages_.end() && !isNamed &&
            (isGiven || table_.columnsWith(Role::Size).size() > 1 || stages_.size() == 1)) {
            const auto next = stageAfter(column);
            if (next == stages_.begin() && (isGiven || stages_.size() == 1)) {
                std::ranges::for_each(stages_, [&](StageColumns& stage) { stage.task.size = column; });
                return true;
            }
            owner = next == stages_.begin() || (next - 1)->task.size ? stages_.end() : next - 1;
        }
        if (owner != stages_.end()) {
            owner->task.size = column;
        }
        return owner != stages_.end();
    }

    const std::vector<StageColumns>& stages() const { return stages_; }

private:
    void attachMachines(StageColumns& stage) const {
        for (const auto& [column, machine] : table_.machineColumns) {
            if (machine.leader == stage.task.main() && !stage.task.end) {
                stage.machines.push_back(column);
                stage.name = column == machine.leader ? machine.stage : stage.name;
            }
        }
    }

    std::vector<StageColumns>::iterator stageAfter(int column) {
        return std::ranges::find_if(stages_,
                                    [&](const StageColumns& stage) { return stage.task.main() > column; });
    }

    int startBefore(int end) const {
        for (int column = end - 1; column >= 0 && table_.columns[column] != Role::End; --column) {
            if (table_.columns[column] == Role::Start) {
                return column;
            }
        }
        throw TableError(table_.describeColumn(end) + " has ends, but no column of starts stands before it",
                         Remedy::Roles);
    }

    /// Without a title to go by, a setup comes before its stage, unless the table begins with a stage.
    void addSetup(int column) {
        if (stages_.empty()) {
            stages_.push_back({{}, {.parts = {column}}});
            return;
        }
        const auto sharesStem = [&](const StageColumns& stage) {
            return stems_[stage.task.main()] == stems_[column];
        };
        auto owner = std::ranges::find_if(stages_, sharesStem);
        if (std::ranges::count_if(stages_, sharesStem) != 1) {
            const bool follows = table_.columns[table_.timeColumns().back()] == Role::Setup &&
                                 stageAfter(column) != stages_.begin();
            owner = stageAfter(column) - (follows || stageAfter(column) == stages_.end() ? 1 : 0);
        }
        owner->task.parts.insert(owner->task.parts.begin(), column);
    }

    /// "Saw size" belongs to "Saw", and "size 2" to "time 2".
    bool ownsSizes(const StageColumns& stage, int column) const {
        const std::map<int, int>& named = table_.options.stageOfSizes;
        if (const auto line = named.find(table_.grid.columnNumber(column)); line != named.end()) {
            const auto isNamed = [&](int own) { return table_.grid.columnNumber(own) == line->second; };
            return isNamed(stage.task.main()) || std::ranges::any_of(stage.task.parts, isNamed);
        }
        const Title& size = table_.titles[column];
        const Title own = stage.machines.empty() ? table_.titles[stage.task.main()] : Title(stage.name);
        return !stage.task.size && (size.isNumbered() ? size.digits == own.digits
                                                      : !size.unknown.empty() && size.unknown == own.unknown);
    }

    const Table& table_;
    std::vector<std::string> stems_;
    std::vector<StageColumns> stages_;
};

void askAboutLoneSizes(Table& table) {
    StageGrouping grouping(table, false);
    for (const int column : table.columnsWith(Role::Size)) {
        if (table.givenColumns[column] || grouping.attachSizes(column)) {
            continue;
        }
        std::vector<TableAnswer> answers{table.answerWith("none; keep it as a field", {column}, "field")};
        for (const StageColumns& stage : grouping.stages()) {
            answers.push_back(table.answerWith("the stage " + inQuotes(stage.name), {column},
                                               "size:" + table.flagName(stage.task.main())));
        }
        answers.push_back(table.answerWith("it is a stage itself", {column}, "duration"));
        table.ask(
            fmt::format(
                "At which stage does {} tell how many machines or people a task needs at once, if at any?",
                table.describeColumn(column)),
            {column}, std::move(answers));
        table.columns[column] = Role::Field;
    }
}

} // namespace

void pairStageParts(Table& table) {
    const std::vector<std::string> stems = stemsOf(table);
    pairStartsAndEnds(table, stems);
    pairSetups(table, stems);
}

void askAboutStageColumns(Table& table) {
    settleUnknownParts(table);
    askAboutLoneSizes(table);
}

std::vector<StageColumns> stageColumnsOf(const Table& table, bool exact) {
    StageGrouping grouping(table, exact);
    for (const int column : table.columnsWith(Role::Size)) {
        if (!grouping.attachSizes(column)) {
            throw table.fault(
                table.header.begin, column,
                fmt::format("cannot tell which stage {} gives the sizes of, if any; expected it right "
                            "after each stage, or with the stage's name in its title",
                            table.describeColumn(column)),
                Remedy::Roles);
        }
    }
    return grouping.stages();
}

} // namespace cdads
