#include "core/io/text/formats.h"
#include "core/io/text/rows.h"

namespace cdads {

InstanceData readNaderi(LineReader lines, Notes& notes) {
    const int jobCount = Row(lines, 1, "the number of jobs").jobCount(0);
    const int stageCount = Row(lines, 1, "the number of stages").stageCount(0);
    InstanceData data = emptyShop(jobCount, stageCount);
    readProcessorCounts(lines, data);
    readDurationsByJob(lines, data, notes);
    requireEnd(lines, data);
    return data;
}

} // namespace cdads
