#include "core/io/table/long_times.h"

#include "core/io/base/joined.h"
#include "core/io/table/duration_evidence.h"
#include "core/io/table/fact_roles.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>

namespace cdads {
namespace {

class TaskTimes {
public:
    TaskTimes(Table& table, const std::vector<int>& jobIds) : table_(table), jobIds_(jobIds) {}

    void assign() {
        const bool isGiven = std::ranges::any_of(
            table_.columns, [](Role role) { return holdsTime(role) && role != Role::Setup; });
        sortColumns();
        leaveOutSums(isGiven);
        if (isGiven) {
            // The user may have named the run time alone.
            std::erase_if(timed_, [&](int column) { return !isSetup(column); });
            std::ranges::for_each(timed_, [&](int column) { table_.columns[column] = Role::Setup; });
            return;
        }
        if (std::ranges::all_of(timed_, [&](int column) { return isSetup(column); }) && findStartAndEnd()) {
            return;
        }
        if (timed_.empty() && unknown_.empty()) {
            timed_.assign(elapsed_.begin(), elapsed_.begin() + (elapsed_.empty() ? 0 : 1));
            elapsed_.clear();
        }
        for (const int column : timed_) {
            table_.columns[column] = isSetup(column) && timed_.size() + unknown_.size() > 1
                                         ? Role::Setup
                                         : timeRoleOf(title(column));
        }
        askAboutRivals();
        settleUnknownColumns();
        askAboutWaits();
    }

private:
    const Title& title(int column) const { return table_.titles[column]; }
    bool isSetup(int column) const { return title(column).has(term::setup | term::preparation); }
    bool isFree(int column) const {
        return table_.columns[column] == Role::Ignored && !table_.givenColumns[column];
    }
    std::span<const int> sampleRows() const {
        return std::span(table_.valueRows).first(std::min<std::size_t>(table_.valueRows.size(), 400));
    }

    std::string describe(const std::vector<int>& columns) const {
        return listOfFew(
            columns, [&](int column) { return table_.describeColumn(column); }, 6);
    }

    void sortColumns() {
        for (int column = 0; column < table_.firstJoinedColumn; ++column) {
            const ColumnProfile profile(table_, column, table_.valueRows);
            const bool isBroken = profile.isMostly(profile.errors) && title(column).speaksOfTime();
            if (!isFree(column) || (profile.amounts == 0 && !isBroken) ||
                title(column).has(term::start | term::end)) {
                continue;
            }
            const DurationEvidence evidence = ownEvidence(table_, column, profile);
            const bool hasUnits =
                column + 1 < table_.grid.columns() && table_.columns[column + 1] == Role::Unit;
            if (title(column).has(term::elapsed) && evidence.confidence() != Confidence::SurelyNot) {
                elapsed_.push_back(column);
            } else if (evidence.score > 0 || (evidence.score == 0 && (hasUnits || isSetup(column)))) {
                timed_.push_back(column);
            } else if (evidence.score == 0 && profile.isMostly(profile.amounts) &&
                       (profile.amounts < 6 || !countsUp(table_.grid, column, table_.body())) &&
                       (profile.sameDigits < 4 || profile.isRound()) &&
                       !title(column).has(term::total | term::workCentre)) {
                unknown_.push_back(column);
            }
        }
    }

    bool isSumOfOthers(int column, const std::vector<int>& others) const {
        return others.size() > 2 && std::ranges::all_of(sampleRows(), [&](int row) {
                   double rest = 0;
                   for (const int other : others) {
                       rest += table_.roughValue(row, other).value_or(0) * (other == column ? -1 : 1);
                   }
                   return std::abs(rest) < 1e-6;
               });
    }

    /// A total is the task's whole time, so it must not be added to its parts.
    void leaveOutSums(bool isRunTimeGiven) {
        std::vector<int> all = timed_;
        all.insert(all.end(), unknown_.begin(), unknown_.end());
        const bool hasRunTime = isRunTimeGiven || std::ranges::any_of(timed_, [&](int column) {
                                    return !isSetup(column) && !title(column).has(term::total);
                                });
        const bool hasTotal =
            std::ranges::any_of(timed_, [&](int column) { return title(column).has(term::total); });
        const auto isSum = [&](int column) {
            return (title(column).has(term::total) && hasRunTime) || isSumOfOthers(column, all) ||
                   isSumOfOthers(column, timed_) || (hasTotal && !hasRunTime && isSetup(column));
        };
        const std::vector<int> before = timed_;
        std::erase_if(unknown_, [&](int column) { return isSumOfOthers(column, all); });
        std::vector<int> kept;
        std::ranges::remove_copy_if(before, std::back_inserter(kept), isSum);
        timed_ = kept.empty() && unknown_.empty() ? before : kept;
    }

    bool mayBeMoment(int column) const {
        return !table_.givenColumns[column] && table_.columns[column] != Role::Job &&
               table_.columns[column] != Role::Stage;
    }

    /// By their titles, or as two neighbouring columns of times of which the second is the later.
    bool findStartAndEnd() {
        for (int first = 0; first + 1 < table_.firstJoinedColumn; ++first) {
            const bool isReversed =
                title(first + 1).has(term::start) && !title(first).has(term::start) &&
                (first + 2 == table_.firstJoinedColumn || !title(first + 2).has(term::end));
            const int start = isReversed ? first + 1 : first;
            const int end = isReversed ? first : first + 1;
            const ColumnProfile starts(table_, start, table_.valueRows);
            const ColumnProfile ends(table_, end, table_.valueRows);
            const bool isTitled = title(start).has(term::start) && title(end).has(term::end) &&
                                  starts.isMostly(starts.amounts + starts.datesWithTime);
            const bool areDates = starts.isMostly(starts.datesWithTime) &&
                                  ends.isMostly(ends.datesWithTime) && unknown_.empty();
            if (mayBeMoment(start) && mayBeMoment(end) &&
                (isTitled || (areDates && !title(end).has(term::due)))) {
                table_.columns[start] = Role::Start;
                table_.columns[end] = Role::End;
                return true;
            }
        }
        return false;
    }

    bool isAlwaysWithin(int base, int multiple, double least, double most) const {
        return std::ranges::all_of(sampleRows(), [&](int row) {
            const std::optional<double> first = table_.roughValue(row, base);
            const std::optional<double> second = table_.roughValue(row, multiple);
            return first.value_or(0) == 0 || second.value_or(0) == 0 ||
                   (*second >= least * *first && *second <= most * *first);
        });
    }

    bool isUpperLimit(int column) const {
        return std::ranges::any_of(title(column).words,
                                   [](const std::string& word) { return word.starts_with("max"); });
    }

    /// Two times that keep in step are the same time twice, such as planned and actual.
    bool isSameTimeTwice(int one, int other) const {
        const bool areOfOneKind = title(one).basis == title(other).basis && !isSetup(one) && !isSetup(other);
        const bool isConverted = title(one).unit && title(other).unit &&
                                 title(one).unit != title(other).unit &&
                                 (isAlwaysWithin(one, other, 58, 62) || isAlwaysWithin(other, one, 58, 62));
        return areOfOneKind && (isConverted || isAlwaysWithin(one, other, 0.6, 1.6) || isUpperLimit(other));
    }

    bool areStartAndEnd(int one, int other) const {
        int chained = 0;
        for (std::size_t row = 1; row < std::min(jobIds_.size(), sampleRows().size()); ++row) {
            if (jobIds_[row] == jobIds_[row - 1]) {
                if (table_.roughValue(table_.valueRows[row], one) <
                    table_.roughValue(table_.valueRows[row - 1], other)) {
                    return false;
                }
                ++chained;
            }
        }
        return other == one + 1 && chained > 1 && std::ranges::all_of(sampleRows(), [&](int row) {
                   return table_.roughValue(row, one) <= table_.roughValue(row, other);
               });
    }

    void askAboutRivals() {
        std::vector<int> mains = timed_;
        std::erase_if(mains, [&](int column) { return isSetup(column); });
        if (mains.size() == 2 && areStartAndEnd(mains[0], mains[1])) {
            settleStartAndEnd(mains);
            return;
        }
        const auto isPerPiece = [&](int column) { return title(column).basis != Basis::Task; };
        const auto isLabour = [&](int column) {
            return title(column).has(term::crew) || title(column).hasWord("man") ||
                   title(column).letters.starts_with("labo") || title(column).letters.starts_with("personal");
        };
        const bool hasRivals =
            std::ranges::adjacent_find(
                mains, [&](int one, int other) { return isSameTimeTwice(one, other); }) != mains.end() ||
            std::ranges::any_of(mains, isLabour) ||
            (std::ranges::any_of(mains, isPerPiece) && !isPerPiece(mains.back()) &&
             mains.size() < timed_.size());
        if (mains.size() < 2 || !hasRivals) {
            return;
        }
        std::stable_partition(mains.begin(), mains.end(), std::not_fn(isLabour));
        std::vector<TableAnswer> answers;
        answers.reserve(mains.size() + 1);
        for (const int column : mains) {
            answers.push_back(answerWithTimes("only " + table_.describeColumn(column), mains, {column}));
        }
        answers.push_back(answerWithTimes("all of them, added up", mains, mains));
        table_.ask("Which of " + describe(mains) + " is the task's time?", mains, std::move(answers));
    }

    /// Times of day that follow each other through several jobs leave no doubt.
    void settleStartAndEnd(const std::vector<int>& pair) {
        constexpr int enoughRows = 6;
        const ColumnProfile starts(table_, pair[0], table_.valueRows);
        if (starts.clocks == starts.filled() && starts.clocks >= enoughRows && starts.least >= 4 * 60) {
            table_.columns[pair[0]] = Role::Start;
            table_.columns[pair[1]] = Role::End;
            return;
        }
        TableAnswer span = table_.answerWith("its start and its end", {pair[0]}, "start");
        span.flags.push_back({"--roles", table_.flagName(pair[1]) + "=end"});
        table_.ask("What are " + describe(pair) + " to a task?", pair,
                   {span, answerWithTimes("times that add up", pair, pair)});
    }

    /// Of the columns `about`, those `taken` are times and the others fields.
    TableAnswer answerWithTimes(std::string label, const std::vector<int>& about,
                                const std::vector<int>& taken) const {
        const auto assignment = [&](int column) {
            constexpr std::array<std::string_view, 3> roles{"duration", "per-piece", "rate"};
            const bool isTaken = std::ranges::count(taken, column) > 0;
            return fmt::format("{}={}", table_.flagName(column),
                               isTaken ? roles.at(static_cast<std::size_t>(title(column).basis)) : "field");
        };
        return {std::move(label), {{"--roles", joined(about, ",", assignment)}}};
    }

    bool isConstantWithinJobs(int column) const {
        std::vector<std::string_view> ofJob(jobIds_.size());
        bool hasPair = false;
        for (std::size_t row = 0; row < jobIds_.size(); ++row) {
            const std::string_view text = table_.grid.text(table_.valueRows[row], column);
            std::string_view& first = ofJob[jobIds_[row]];
            if (!first.empty() && !text.empty() && text != first) {
                return false;
            }
            hasPair = hasPair || !first.empty();
            first = first.empty() ? text : first;
        }
        return hasPair;
    }

    /// A number that is the same throughout a job tells of the job. One that varies may be a time.
    void settleUnknownColumns() {
        const bool hasRunTime = std::ranges::any_of(timed_, [&](int column) { return !isSetup(column); });
        std::vector<int> varying = unknown_;
        std::erase_if(varying, [&](int column) { return isConstantWithinJobs(column); });
        varying = varying.empty() && !hasRunTime ? unknown_ : varying;
        if (hasRunTime) {
            for (const int column : varying) {
                std::vector answers{table_.answerWith("no; keep it as a field", {column}, "field"),
                                    table_.answerWith("yes, add it", {column}, "setup")};
                table_.ask("Is " + table_.describeColumn(column) +
                               " a time that adds to the task's, such as a setup?",
                           {column}, std::move(answers));
            }
        } else if (varying.size() == 1) {
            table_.columns[varying.front()] = Role::Duration;
        } else if (varying.size() == 2 && areStartAndEnd(varying[0], varying[1])) {
            settleStartAndEnd(varying);
        } else if (!varying.empty()) {
            std::vector<TableAnswer> answers{answerWithTimes("all of them, added up", varying, varying)};
            for (const int column : varying) {
                answers.push_back(
                    answerWithTimes("only " + table_.describeColumn(column), varying, {column}));
            }
            answers.push_back(table_.answerWith("each is the time on one machine", varying, "machine-time"));
            table_.ask("Which of " + describe(varying) + " holds the durations?", varying,
                       std::move(answers));
        }
    }

    void askAboutWaits() {
        for (const int column : elapsed_) {
            const std::vector<std::string>& words = title(column).words;
            const auto isMeasured = [](const std::string& word) {
                return word == "actual" || word == "booked" || word.starts_with("ist") || word == "real" ||
                       word == "réel" || word == "実績";
            };
            if (std::ranges::none_of(words, isMeasured) &&
                ColumnProfile(table_, column, table_.valueRows).most > 0) {
                table_.ask("Does " + table_.describeColumn(column) + " add to the task's time?", {column},
                           {table_.answerWith("no; keep it as a field", {column}, "field"),
                            table_.answerWith("yes, add it", {column}, "setup")});
            }
        }
    }

    Table& table_;
    const std::vector<int>& jobIds_;
    /// The columns that something marks as a task's time, as another time, or not at all.
    std::vector<int> timed_;
    std::vector<int> elapsed_;
    std::vector<int> unknown_;
};

} // namespace

void assignTaskTimes(Table& table, const std::vector<int>& jobIds) {
    TaskTimes(table, jobIds).assign();
}

} // namespace cdads
