#include "core/io/joined.h"
#include "core/io/table/fact_roles.h"
#include "core/io/table/shapes.h"
#include "core/io/table/stage_columns.h"
#include "core/io/table/totals.h"
#include "core/io/table/wide_doubts.h"

#include <fmt/core.h>

#include <algorithm>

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
        return label.countsProcessors() ||
               (label.means(term::capacity) && std::ranges::all_of(stages_, isSmall));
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
            askAboutRows(doubtful);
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

    void askAboutRows(const std::vector<int>& rows) {
        const Grid& grid = table_.grid;
        const auto answerWith = [&](std::string label, std::string_view role) {
            const auto assignment = [&](int row) {
                const int number = grid.rowNumber(row);
                return fmt::format(
                    "{}={}", grid.isTransposed() ? columnName(number) : std::to_string(number + 1), role);
            };
            return TableAnswer{std::move(label), {{"--roles", joined(rows, ",", assignment)}}};
        };
        TableQuestion& question = table_.ask(
            fmt::format("Is {} a job, or a part of the totals?",
                        listOfFew(
                            rows, [&](int row) { return table_.describeRow(row); }, 6)),
            {}, {answerWith("a job", "job"), answerWith("a part of the totals; leave it out", "ignore")});
        if (std::ranges::any_of(rows, [&](int row) { return table_.label(row).has(term::total); })) {
            std::ranges::reverse(question.answers);
        }
        for (const int row : rows) {
            (grid.isTransposed() ? question.columns : question.rows).push_back(grid.rowNumber(row));
        }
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
