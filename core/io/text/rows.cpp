#include "core/io/text/rows.h"

#include "core/io/base/numbers.h"
#include "core/model/validation.h"

#include <fmt/core.h>

namespace cdads {

Row::Row(LineReader& lines, std::size_t valueCount, const std::string& content) : line_(lines.number()) {
    const auto expected = [&] {
        return fmt::format("expected {}: {}", counted(static_cast<long long>(valueCount), "number"), content);
    };
    if (lines.atEnd()) {
        throw InputError("the file ends here; " + expected(), line_);
    }
    if (const std::size_t found = lines.wordCount(); found != valueCount) {
        const std::string what = lines.startsWithNumber() && found > 1
                                     ? counted(static_cast<long long>(found), "value")
                                     : inQuotes(lines.line());
        throw InputError(fmt::format("found {}, {}", what, expected()), line_);
    }
    words_ = lines.words();
    lines.advance();
}

int Row::jobCount(std::size_t index) const {
    return within([] { return "number of jobs"; },
                  [&] { return validJobCount(readWholeNumber(text(index))); });
}

int Row::stageCount(std::size_t index) const {
    return within([] { return "number of stages"; },
                  [&] { return validStageCount(readWholeNumber(text(index))); });
}

void Row::readTask(InstanceData& data, JobId job, StageId stage, std::size_t index, std::string_view size,
                   Notes& notes) const {
    const auto subject = [&] { return fmt::format("job {} at stage {}", job + 1, stage + 1); };
    data.jobs[job].tasks[stage] = within(subject, [&] {
        const ParsedDecimal duration = readNumber(text(index));
        if (duration.rounded) {
            notes.addRounding(line_, text(index));
        }
        return validTask(duration.value, readWholeNumber(size), data.stages[stage].processors);
    });
}

InstanceData emptyShop(int jobCount, int stageCount) {
    return {.stages = std::vector<StageData>(stageCount),
            .jobs = std::vector(jobCount, JobData{.tasks = std::vector<TaskData>(stageCount)})};
}

void readProcessorCounts(LineReader& lines, InstanceData& data) {
    const Row row(lines, data.stages.size(), "the processors of each stage");
    for (std::size_t stage = 0; stage < data.stages.size(); ++stage) {
        data.stages[stage].processors =
            row.within([&] { return fmt::format("stage {}", stage + 1); },
                       [&] { return validProcessorCount(readWholeNumber(row.text(stage))); });
    }
}

void readDurationsByStage(LineReader& lines, InstanceData& data, Notes& notes) {
    for (StageId stage = 0; stage < std::ssize(data.stages); ++stage) {
        const Row row(lines, data.jobs.size(),
                      fmt::format("the duration of each job at stage {}", stage + 1));
        for (JobId job = 0; job < std::ssize(data.jobs); ++job) {
            row.readTask(data, job, stage, job, "1", notes);
        }
    }
}

void readDurationsByJob(LineReader& lines, InstanceData& data, Notes& notes) {
    for (JobId job = 0; job < std::ssize(data.jobs); ++job) {
        const Row row(lines, data.stages.size(),
                      fmt::format("the duration of job {} at each stage", job + 1));
        for (StageId stage = 0; stage < std::ssize(data.stages); ++stage) {
            row.readTask(data, job, stage, stage, "1", notes);
        }
    }
}

void requireEnd(const LineReader& lines, const InstanceData& data) {
    if (!lines.atEnd()) {
        throw InputError(fmt::format("found {}, expected no more after the announced {} and {}",
                                     inQuotes(lines.line()), counted(std::ssize(data.jobs), "job"),
                                     counted(std::ssize(data.stages), "stage")),
                         lines.number());
    }
}

} // namespace cdads
