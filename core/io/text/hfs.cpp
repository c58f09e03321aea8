#include "core/io/base/joined.h"
#include "core/io/text/formats.h"
#include "core/io/text/rows.h"

#include <fmt/core.h>

namespace cdads {

InstanceData readHfs(LineReader lines, Notes& notes) {
    const Row size(lines, 2, "jobs and stages");
    InstanceData data = emptyShop(size.jobCount(0), size.stageCount(1));
    readProcessorCounts(lines, data);
    for (JobId job = 0; job < std::ssize(data.jobs); ++job) {
        const Row row(lines, 2 * data.stages.size(),
                      fmt::format("the duration and size of job {} at each stage", job + 1));
        for (StageId stage = 0; stage < std::ssize(data.stages); ++stage) {
            const std::size_t pair = 2 * static_cast<std::size_t>(stage);
            row.readTask(data, job, stage, pair, row.text(pair + 1), notes);
        }
    }
    requireEnd(lines, data);
    return data;
}

std::string writeHfs(const InstanceData& data) {
    const auto writeStage = [](const StageData& stage) { return std::to_string(stage.processors); };
    const auto writeTask = [](const TaskData& task) {
        return fmt::format("{} {}", task.duration.toString(), task.size);
    };
    const auto writeJob = [&](const JobData& job) { return joined(job.tasks, "  ", writeTask); };
    return fmt::format("{} {}\n{}\n{}\n", data.jobs.size(), data.stages.size(),
                       joined(data.stages, " ", writeStage), joined(data.jobs, "\n", writeJob));
}

} // namespace cdads
