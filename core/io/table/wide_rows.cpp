#include "core/io/base/joined.h"
#include "core/io/base/numbers.h"
#include "core/io/table/fact_roles.h"
#include "core/io/table/shapes.h"
#include "core/io/table/stage_columns.h"
#include "core/io/table/totals.h"
#include "core/io/table/wide_doubts.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace cdads {
namespace {

/// Tells jobs from notes and totals, and then does the same for the stages, whose totals only jobs can show.
class WideRows {
public:
    explicit WideRows(Table& table)
        : table_(table), stages_(table.timeColumns()), names_(table.firstColumn(Role::Job)) {}

    void assign() {
        for (int row = table_.header.end; row < table_.grid.rows(); ++row) {
            const std::optional<Role> given = table_.givenRows[row];
            table_.rows[row] = given ? *given : roleByContent(row);
        }
        leaveOutTotalRows();
        askAboutFactsOfStages();
        leaveOutTotalColumns();
    }

private:
    int countAtStages(int row, Content wanted) const {
        return static_cast<int>(std::ranges::count_if(
            stages_, [&](int column) { return table_.grid.content(row, column) == wanted; }));
    }

    /// "Capacity" may also be the minutes of a shift.
    bool holdsProcessorCounts(int row, const Title& label) const {
        const auto isSmall = [&](int column) { return table_.roughValue(row, column).value_or(0) <= 50; };
        return label.countsProcessors() || label.letters == "noofmc" ||
               (label.means(term::capacity) && !label.unit && std::ranges::all_of(stages_, isSmall));
    }

    /// Benchmark files begin with the numbers of jobs and stages.
    bool statesShape(int row) const {
        return row == 0 && table_.grid.filledInRow(row) == 2 && table_.grid.columns() > 2 &&
               table_.roughValue(row, 0) == static_cast<double>(table_.grid.rows() - 1) &&
               table_.roughValue(row, 1) == static_cast<double>(stages_.size());
    }

    Role roleByContent(int row) const {
        const int moments = table_.firstColumn(Role::End) && table_.grid.hasValues(row)
                                ? countAtStages(row, Content::Words)
                                : 0;
        const int amounts = countAtStages(row, Content::Amount) + moments;
        const int words = countAtStages(row, Content::Words) - moments;
        const Title label = table_.label(row);
        if (amounts > 0 && holdsProcessorCounts(row, label)) {
            return Role::Processors;
        }
        if (amounts > 0 && label.meansOnly(term::setup | term::duration) && label.hasWord("changeover")) {
            return Role::Setup;
        }
        const bool isSparse = amounts + words < std::ssize(stages_);
        if (table_.repeatsHeader(row) || statesShape(row) ||
            (isSparse && (label.isRemark() || label.means(term::other | term::date))) ||
            label.means(term::capacity)) {
            return Role::Ignored;
        }
        if (table_.grid.countInRow(row, Content::Dash) == table_.grid.filledInRow(row) &&
            table_.header.size() > 0) {
            return Role::Ignored;
        }
        if (amounts == 0 && countAtStages(row, Content::Dash) == 0) {
            // Words where durations belong are a fault, unless they are plainly a note.
            const bool isLast = row > table_.valueRows.back();
            const bool isNamed = names_ && !table_.grid.isBlank(row, *names_);
            const bool isSetApart =
                isLast && (table_.grid.hasGapAbove(row) || table_.rows[row - 1] == Role::Ignored);
            const bool isNote = label.isRemark() || (isSparse && (isSetApart || (isLast && !isNamed)));
            return words == 0 || isNote ? Role::Ignored : Role::Job;
        }
        return Role::Job;
    }

    void leaveOutTotalRows() {
        const std::vector<int> jobs = table_.rowsWith(Role::Job);
        std::vector<TotalCandidate> candidates;
        std::size_t named = 0;
        for (const int row : jobs) {
            const bool hasName = names_ && !table_.grid.isBlank(row, *names_);
            named += hasName ? 1 : 0;
            Title label = table_.label(row);
            // A job's number is a name too, and shows that it is one of a series.
            candidates.push_back(
                {label.text.empty() && hasName ? Title(table_.grid.text(row, *names_)) : std::move(label),
                 !hasName, table_.givenRows[row].has_value()});
        }
        for (TotalCandidate& candidate : candidates) {
            candidate.lacksName = candidate.lacksName && 2 * named >= jobs.size();
        }
        const std::vector<LineKind> kinds =
            findTotals(candidates, static_cast<int>(stages_.size()), [&](int line, int position) {
                return table_.roughValue(jobs[line], stages_[position]);
            });
        std::vector<int> doubtful;
        for (std::size_t line = 0; line < jobs.size(); ++line) {
            table_.rows[jobs[line]] = kinds[line] == LineKind::Data ? Role::Job : Role::Ignored;
            if (kinds[line] == LineKind::Doubtful) {
                doubtful.push_back(jobs[line]);
            }
        }
        if (!doubtful.empty()) {
            askAboutTotals(doubtful);
        }
    }

    /// A few small whole numbers under the only name without a number, before or after all jobs.
    bool mayCountProcessors(int row, const std::vector<int>& jobs) const {
        constexpr std::size_t mostCompared = 50;
        const auto sample = std::span(jobs).first(std::min(jobs.size(), mostCompared));
        const auto isCount = [&](int column) {
            const double count = table_.roughValue(row, column).value_or(0);
            return count >= 1 && count <= 6 && count == std::floor(count) &&
                   std::ranges::all_of(sample, [&](int job) {
                       return job == row || table_.roughValue(job, column).value_or(count + 1) > count;
                   });
        };
        const auto isNumbered = [&](int job) {
            return std::ranges::any_of(table_.grid.text(job, *names_), isDigit);
        };
        return (row == jobs.front() || row == jobs.back()) && jobs.size() > 2 && stages_.size() > 1 &&
               !table_.firstColumn(Role::Machine) && table_.rowsWith(Role::Processors).empty() &&
               !isNumbered(row) &&
               std::ranges::all_of(sample, [&](int job) { return job == row || isNumbered(job); }) &&
               std::ranges::all_of(stages_, isCount);
    }

    /// Such as "Setup time" or "Cost/hr" above or below the jobs.
    void askAboutFactsOfStages() {
        constexpr std::size_t edge = 4;
        const std::vector<int> jobs = table_.rowsWith(Role::Job);
        if (!names_ || table_.isOwnPlan() || jobs.size() < 2) {
            return;
        }
        for (std::size_t line = 0; line < jobs.size(); ++line) {
            const int row = jobs[line];
            if ((line >= edge && line + edge < jobs.size()) || table_.givenRows[row]) {
                continue;
            }
            const Title label(table_.grid.text(row, *names_));
            const bool isFact =
                label.means(term::money | term::setup) ||
                (label.means(term::duration) && label.words.size() > 1) || label.letters == "available" ||
                label.letters == "hourlyrate" ||
                (label.words.size() == 1 && label.hasWord("efficiency oee shifts") && !label.isNumbered());
            if (isFact || mayCountProcessors(row, jobs)) {
                std::vector answers{rowAnswer("no job; leave it out", {row}, "ignore"),
                                    rowAnswer("a job", {row}, "job")};
                answers.insert(isFact ? answers.end() : answers.begin(),
                               rowAnswer("the machines of each stage", {row}, "processors"));
                if (label.has(term::setup)) {
                    answers.push_back(
                        rowAnswer("the changeover of each stage, between families", {row}, "setup"));
                }
                askAbout({row}, "Is " + table_.describeRow(row) + " a job, or a figure for each stage?",
                         std::move(answers));
            }
        }
    }

    void leaveOutTotalColumns() {
        const std::vector<int> jobs = table_.rowsWith(Role::Job);
        std::vector<TotalCandidate> candidates;
        for (const int column : stages_) {
            candidates.push_back(
                {table_.titles[column], table_.header.size() > 0 && table_.titles[column].text.empty(),
                 table_.givenColumns[column].has_value() || table_.columns[column] != Role::Duration});
        }
        const std::vector<LineKind> kinds =
            findTotals(candidates, static_cast<int>(jobs.size()), [&](int line, int position) {
                return table_.roughValue(jobs[position], stages_[line]);
            });
        // Counts that follow the totals are figures of the table, and not sizes of its tasks.
        const auto total = std::ranges::find(kinds, LineKind::Total);
        for (const int column : table_.columnsWith(Role::Size)) {
            if (total != kinds.end() && stages_[total - kinds.begin()] < column &&
                !table_.givenColumns[column] &&
                std::find(total, kinds.end(), LineKind::Data) == kinds.end()) {
                table_.columns[column] = Role::Ignored;
            }
        }
        for (std::size_t line = 0; line < stages_.size(); ++line) {
            const int column = stages_[line];
            table_.columns[column] = kinds[line] == LineKind::Data ? table_.columns[column] : Role::Ignored;
            // A customer may be called Total, but no stage is.
            if (kinds[line] == LineKind::Doubtful && !table_.titles[column].means(term::total)) {
                table_.ask("Is " + table_.describeColumn(column) +
                               " a stage? It is in doubt because it follows the totals.",
                           {column},
                           {table_.answerWith("no stage; keep it as a field", {column}, "field"),
                            table_.answerWith("a stage", {column}, "duration")});
            }
        }
    }

    TableAnswer rowAnswer(std::string label, const std::vector<int>& rows, std::string_view role) const {
        const auto assignment = [&](int row) {
            const int number = table_.grid.rowNumber(row);
            return fmt::format(
                "{}={}", table_.grid.isTransposed() ? columnName(number) : std::to_string(number + 1), role);
        };
        return {std::move(label), {{"--roles", joined(rows, ",", assignment)}}};
    }

    void askAbout(const std::vector<int>& rows, std::string text, std::vector<TableAnswer> answers) {
        TableQuestion& question = table_.ask(std::move(text), {}, std::move(answers));
        for (const int row : rows) {
            (table_.grid.isTransposed() ? question.columns : question.rows)
                .push_back(table_.grid.rowNumber(row));
        }
    }

    void askAboutTotals(const std::vector<int>& rows) {
        std::vector answers{rowAnswer("a job", rows, "job"),
                            rowAnswer("a part of the totals; leave it out", rows, "ignore")};
        if (std::ranges::any_of(rows, [&](int row) { return table_.label(row).has(term::total); })) {
            std::ranges::reverse(answers);
        }
        const std::string named = listOfFew(
            rows, [&](int row) { return table_.describeRow(row); }, 6);
        askAbout(rows, "Is " + named + " a job, or a part of the totals?", std::move(answers));
    }

    Table& table_;
    std::vector<int> stages_;
    std::optional<int> names_;
};

} // namespace

void assignWideRows(Table& table, bool exact) {
    if (!exact) {
        WideRows(table).assign();
        if (!table.timeColumns().empty() && !table.rowsWith(Role::Job).empty()) {
            settleFactRoles(table);
            weighStages(table);
        }
        if (!table.timeColumns().empty()) {
            askAboutStageColumns(table);
        }
        return;
    }
    for (int row = table.header.end; row < table.grid.rows(); ++row) {
        table.rows[row] =
            table.givenRows[row].value_or(row == table.header.end ? Role::Processors : Role::Job);
    }
}

} // namespace cdads
