#include "core/io/text/formats.h"
#include "core/io/text/rows.h"

#include <fmt/core.h>

namespace cdads {

InstanceData readNaderi(LineReader lines, Notes& notes) {
    const int jobCount = Row(lines, 1, "the number of jobs").jobCount(0);
    const int stageCount = Row(lines, 1, "the number of stages").stageCount(0);
    InstanceData data = emptyShop(jobCount, stageCount);
    readProcessorCounts(lines, data);
    for (JobId job = 0; job < jobCount; ++job) {
        const Row row(lines, stageCount, fmt::format("the duration of job {} at each stage", job + 1));
        for (StageId stage = 0; stage < stageCount; ++stage) {
            row.readTask(data, job, stage, stage, "1", notes);
        }
    }
    requireEnd(lines, data);
    return data;
}

} // namespace cdads
