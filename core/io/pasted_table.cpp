#include "core/io/pasted_table.h"

#include "core/io/numbers.h"
#include "core/model/input_error.h"
#include "core/model/limits.h"
#include "core/model/validation.h"

#include <fmt/core.h>

#include <algorithm>
#include <span>

namespace cdads {
namespace {

/// Text that cannot be meant as a duration, not even as a mistyped one such as "1,234" or "-3".
bool isWord(const std::string& cell) {
    return cell.find_first_not_of("0123456789.,+- xX*\u00D7\u2013") != std::string::npos || cell == "x" ||
           cell == "X";
}

bool isBlankRow(const std::vector<std::string>& row) {
    return std::ranges::all_of(row, &std::string::empty);
}

bool isHeaderRow(const std::vector<std::string>& row) {
    // The first cell says nothing: it is a word above job names and in front of durations alike.
    const auto rest = std::span(row).subspan(1);
    return std::ranges::any_of(rest, isWord) &&
           std::ranges::all_of(rest, [](const std::string& cell) { return cell.empty() || isWord(cell); });
}

bool headsJobNames(const std::string& cell) {
    const std::initializer_list<std::string_view> titles{"",   "job", "jobs", "name", "order",
                                                         "id", "no",  "no.",  "#"};
    return std::ranges::any_of(titles,
                               [&](std::string_view title) { return equalsIgnoringCase(cell, title); });
}

class PastedTable {
public:
    explicit PastedTable(const CellGrid& grid) : grid_(grid) {
        for (std::size_t row = 0; row < grid.size(); ++row) {
            if (!isBlankRow(grid[row])) {
                jobRows_.push_back(row);
                width_ = std::max(width_, grid[row].size());
            }
        }
        if (!jobRows_.empty() && isHeaderRow(grid[jobRows_.front()])) {
            headerRow_ = jobRows_.front();
            jobRows_.erase(jobRows_.begin());
        }
        const auto words =
            std::ranges::count_if(jobRows_, [&](std::size_t row) { return isWord(cell(row, 0)); });
        hasNames_ = 2 * words > std::ssize(jobRows_) || (headerRow_ && headsJobNames(cell(*headerRow_, 0)));
    }

    InstanceData read(char decimalMark, Notes& notes) const {
        const std::size_t firstStage = hasNames_ ? 1 : 0;
        if (jobRows_.empty() || width_ <= firstStage) {
            throw InputError(
                "found no table of jobs; expected a row for each job and a column for each stage");
        }
        InstanceData data;
        for (std::size_t column = firstStage; column < width_; ++column) {
            data.stages.push_back({.name = headerRow_ ? cell(*headerRow_, column) : ""});
        }
        for (const std::size_t row : jobRows_) {
            JobData& job = data.jobs.emplace_back(JobData{.name = hasNames_ ? cell(row, 0) : ""});
            for (StageData& stage : data.stages) {
                job.tasks.push_back(readTask(row, firstStage + job.tasks.size(), decimalMark, notes));
                stage.processors = std::max(stage.processors, job.tasks.back().size);
            }
        }
        validate(data);
        notes.add(0, fmt::format("read {} and {}: every row{} as a job, and every column{} as a stage",
                                 counted(std::ssize(data.jobs), "job"),
                                 counted(std::ssize(data.stages), "stage"),
                                 headerRow_ ? " below the header" : "", hasNames_ ? " after the names" : ""));
        return data;
    }

private:
    std::string cell(std::size_t row, std::size_t column) const {
        return column < grid_[row].size() ? grid_[row][column] : std::string();
    }

    TaskData readTask(std::size_t row, std::size_t column, char decimalMark, Notes& notes) const {
        try {
            return readTaskCell(cell(row, column), limits::processors, decimalMark, notes);
        } catch (const InputError& error) {
            throw error.at(0, fmt::format("row {}, column {}", row + 1, column + 1));
        }
    }

    const CellGrid& grid_;
    std::vector<std::size_t> jobRows_;
    std::optional<std::size_t> headerRow_;
    std::size_t width_ = 0;
    bool hasNames_ = false;
};

} // namespace

InstanceData readPastedTable(const CellGrid& grid, char decimalMark, Notes& notes) {
    return PastedTable(grid).read(decimalMark, notes);
}

} // namespace cdads
