#include "core/io/table/progress_columns.h"

#include "core/io/table/column_profile.h"
#include "core/io/table/flags.h"
#include "core/io/table/placeholders.h"
#include "core/io/table/progress_words.h"

#include <algorithm>

namespace cdads {
namespace {

struct TitledProgress {
    ProgressTitle meaning = ProgressTitle::None;
    std::optional<int> stage{};
};

/// In a wide table the title begins or ends with that of a stage, as "Laser status" does beside "Laser
/// (min)".
std::vector<TitledProgress> progressTitlesOf(const Table& table, bool isLong) {
    std::vector<std::vector<std::string>> words;
    std::map<std::vector<std::string>, int> stages;
    for (int column = 0; column < table.grid.columns(); ++column) {
        words.push_back(progressWordsOf(table.titles[column].text));
        std::vector<std::string> name = progressWordsOf(table.titles[column].withoutUnit);
        std::erase_if(name, [](const std::string& word) {
            return word == "time" || word == "duration" || word == "min";
        });
        if (!isLong && table.count(column, Content::Amount) >= table.count(column, Content::Words) &&
            !table.titles[column].namesJobs()) {
            stages.try_emplace(std::move(name), column);
        }
    }
    constexpr std::size_t mostWords = 12;
    std::vector<TitledProgress> titles(words.size());
    for (int column = 0; column < table.grid.columns(); ++column) {
        const std::span<const std::string> all = words[column];
        titles[column].meaning = progressTitleOf(all);
        const auto tryStage = [&](std::span<const std::string> name, std::span<const std::string> rest) {
            const auto stage = stages.find({name.begin(), name.end()});
            if (const ProgressTitle meaning = progressTitleOf(rest);
                stage != stages.end() && stage->second != column && meaning != ProgressTitle::None) {
                titles[column] = {meaning, stage->second};
            }
        };
        for (std::size_t length = 1; length < all.size() && all.size() <= mostWords; ++length) {
            tryStage(all.first(length), all.subspan(length));
            tryStage(all.last(length), all.first(all.size() - length));
        }
    }
    return titles;
}

template <typename Test>
bool hasCellWith(const Table& table, int column, Test test) {
    return std::ranges::any_of(table.valueRows, [&](int row) {
        return !table.grid.isBlank(row, column) && table.grid.content(row, column) != Content::Dash &&
               test(table.grid.text(row, column));
    });
}

bool tellsOfBegunWork(std::string_view text) {
    const StatusWord word = statusWordOf(text);
    return word == StatusWord::Started || word == StatusWord::Done;
}

bool holdsStatusWords(const Table& table, int column) {
    return hasCellWith(table, column, tellsOfBegunWork) ||
           !hasCellWith(table, column,
                        [](std::string_view text) { return statusWordOf(text) == StatusWord::Unknown; });
}

bool holdsPercentSigns(const Table& table, int column) {
    return hasCellWith(table, column, [](std::string_view text) { return text.ends_with('%'); });
}

TableAnswer answerWithProgress(const Table& table, std::string label, int column, Role role,
                               std::optional<int> stage) {
    return table.answerWith(std::move(label), {column},
                            std::string(roleKeyword(role)) + (stage ? ':' + table.flagName(*stage) : ""));
}

/// Nothing if the title alone does not make it one of progress. Field after a question.
std::optional<Role> roleOfProgressTitle(Table& table, int column, const TitledProgress& title) {
    using enum ProgressTitle;
    const std::map<ProgressTitle, Role> plain{{RealStart, Role::RealStart},
                                              {RealEnd, Role::RealEnd},
                                              {RealMachine, Role::RealMachine},
                                              {PercentDone, Role::PercentDone},
                                              {TimeLeft, Role::TimeLeft}};
    if (const auto role = plain.find(title.meaning); role != plain.end()) {
        return role->second;
    }
    if (title.meaning == None || title.meaning >= PlainStart) {
        return std::nullopt;
    }
    const ColumnProfile profile(table, column, table.valueRows);
    const Role ofTimes = title.meaning == Started ? Role::RealStart : Role::RealEnd;
    if (holdsPercentSigns(table, column) ||
        (title.meaning == Progress && profile.isMostly(profile.amounts))) {
        return Role::PercentDone;
    }
    if (holdsStatusWords(table, column)) {
        return Role::Status;
    }
    if (title.meaning == Status || title.meaning == Progress) {
        return std::nullopt;
    }
    if (profile.isMostly(profile.dates) || (title.meaning == Started && profile.isMostly(profile.amounts))) {
        return ofTimes;
    }
    if (profile.isMostly(profile.amounts)) {
        table.ask(
            "What do the numbers in " + table.describeColumn(column) + " tell?", {column},
            {table.answerWith("something else, such as pieces; keep it as a field", {column}, "field"),
             answerWithProgress(table, "when the task really ended", column, Role::RealEnd, title.stage),
             answerWithProgress(table, "how many percent are done", column, Role::PercentDone, title.stage)});
        return Role::Field;
    }
    return std::nullopt;
}

/// Without another time, real starts and ends are where the durations come from.
bool hasPlannedTimes(const Table& table, const std::vector<TitledProgress>& titles) {
    for (int column = 0; column < table.grid.columns(); ++column) {
        const Title& title = table.titles[column];
        if (holdsTime(table.givenColumns[column].value_or(Role::Ignored)) ||
            (titles[column].meaning == ProgressTitle::None &&
             (title.speaksOfTime() || title.has(term::end)) &&
             table.count(column, Content::Blank) < std::ssize(table.valueRows))) {
            return true;
        }
    }
    return false;
}

std::vector<int> progressColumnsAt(const Table& table, std::optional<int> stage) {
    std::vector<int> columns;
    for (const auto& [column, progress] : table.progressColumns) {
        columns.insert(columns.end(), progress.stage == stage && progress.role != Role::Field ? 1 : 0,
                       column);
    }
    return columns;
}

/// A plain "Machine" tells where the work was done if only the tasks with a report have one.
bool namesMachinesOfReports(const Table& table, int column, const std::vector<int>& reports) {
    const auto lacksMachine = [&](int row) { return table.grid.isBlank(row, column); };
    const auto isReported = [&](int row) {
        return std::ranges::any_of(reports, [&](int report) {
            return !table.grid.isBlank(row, report) &&
                   statusWordOf(table.grid.text(row, report)) != StatusWord::NotBegun;
        });
    };
    return !reports.empty() && std::ranges::any_of(table.valueRows, lacksMachine) &&
           std::ranges::all_of(table.valueRows,
                               [&](int row) { return lacksMachine(row) || isReported(row); });
}

std::optional<int> givenStageOfProgress(const Table& table, int column) {
    const auto line = table.options.stageOfSizes.find(table.grid.columnNumber(column));
    for (int stage = 0; line != table.options.stageOfSizes.end() && stage < table.grid.columns(); ++stage) {
        if (table.grid.columnNumber(stage) == line->second) {
            return stage;
        }
    }
    return std::nullopt;
}

bool isOpenToProgress(const Table& table, int column) {
    return !table.givenColumns[column] && !table.isKnownStage[column] && !table.statedProcessors(column) &&
           !(table.isOwnPlan() && table.grid.text(table.valueRows.front(), column) == fieldMarker);
}

bool variesWithinAJob(const Table& table, int column) {
    const int names = table.firstColumn(Role::Job).value_or(0);
    std::map<std::string_view, std::string_view> first;
    std::string_view job;
    return std::ranges::any_of(table.rowsWith(Role::Job), [&](int row) {
        job = table.grid.isBlank(row, names) ? job : table.grid.text(row, names);
        return first.try_emplace(job, table.grid.text(row, column)).first->second !=
               table.grid.text(row, column);
    });
}

/// An order may be "done" for the sales office before any work on it.
void offerStatusOfJobs(Table& table, int column) {
    if (hasCellWith(table, column, tellsOfBegunWork)) {
        table
            .ask("Does " + table.describeColumn(column) + " tell which jobs the shop floor has done?",
                 {column},
                 {table.answerWith("no; keep it as a field", {column}, "field"),
                  table.answerWith("yes; their tasks need no planning", {column}, "status")})
            .isOffer = true;
    }
}

void offerRealTimes(Table& table, int column, const TitledProgress& title) {
    const Role role = title.meaning == ProgressTitle::PlainStart ? Role::RealStart : Role::RealEnd;
    table
        .ask("Are the times in " + table.describeColumn(column) + " planned or real?", {column},
             {table.answerWith("planned; keep them as a field", {column}, "field"),
              answerWithProgress(table, "real", column, role, title.stage)})
        .isOffer = true;
}

} // namespace

void markProgressColumns(Table& table, bool isLong) {
    const std::vector<TitledProgress> titles = progressTitlesOf(table, isLong);
    const bool detects = !table.isOwnSchedule() && (!isLong || hasPlannedTimes(table, titles));
    const auto isCandidate = [&](int column) {
        return detects && isOpenToProgress(table, column) && (isLong || titles[column].stage);
    };
    for (int column = 0; column < table.grid.columns(); ++column) {
        const TitledProgress& title = titles[column];
        const bool ticksStarts = title.meaning == ProgressTitle::Started;
        if (const std::optional<Role> given = table.givenColumns[column]; given && reportsProgress(*given)) {
            const std::optional<int> stage = givenStageOfProgress(table, column);
            table.progressColumns[column] = {*given, stage ? stage : title.stage, true, ticksStarts};
        } else if (const std::optional<Role> role =
                       isCandidate(column) ? roleOfProgressTitle(table, column, title) : std::nullopt) {
            table.progressColumns[column] = {*role, title.stage, false, ticksStarts};
        }
    }
    // Alone, it may as well be the time to plan with.
    if (isLong && table.progressColumns.size() == 1) {
        std::erase_if(table.progressColumns, [](const auto& entry) {
            return entry.second.role == Role::TimeLeft && !entry.second.isGiven;
        });
    }
    for (int column = 0; column < table.grid.columns(); ++column) {
        if (titles[column].meaning == ProgressTitle::PlainMachine && isCandidate(column) &&
            namesMachinesOfReports(table, column, progressColumnsAt(table, titles[column].stage))) {
            table.progressColumns[column] = {Role::RealMachine, titles[column].stage};
        }
    }
    std::ranges::for_each(table.progressColumns,
                          [&](const auto& entry) { table.givenColumns[entry.first] = Role::Field; });
}

void settleProgressColumns(Table& table, bool isLong) {
    const bool isAlone = table.progressColumns.size() == 1;
    std::erase_if(table.progressColumns, [&](const auto& entry) {
        const ProgressColumn& progress = entry.second;
        table.givenColumns[entry.first] = progress.isGiven ? std::optional(progress.role) : std::nullopt;
        const bool isOfOrder =
            isLong && isAlone && progress.role == Role::Status && !variesWithinAJob(table, entry.first);
        const bool isOfField = progress.stage && !holdsTime(table.columns[*progress.stage]);
        return progress.role == Role::Field || (!progress.isGiven && (isOfOrder || isOfField));
    });
    std::ranges::for_each(table.progressColumns,
                          [&](const auto& entry) { table.columns[entry.first] = entry.second.role; });
    const std::vector<TitledProgress> titles = progressTitlesOf(table, isLong);
    for (const int column : table.isOwnSchedule() ? std::vector<int>() : table.columnsWith(Role::Field)) {
        const TitledProgress& title = titles[column];
        if (!isOpenToProgress(table, column)) {
            continue;
        }
        const bool isPlainTime =
            title.meaning == ProgressTitle::PlainStart || title.meaning == ProgressTitle::PlainEnd;
        if (title.meaning == ProgressTitle::Status && !title.stage) {
            offerStatusOfJobs(table, column);
        } else if (isPlainTime && !progressColumnsAt(table, title.stage).empty() && (isLong || title.stage)) {
            offerRealTimes(table, column, title);
        }
    }
}

} // namespace cdads
