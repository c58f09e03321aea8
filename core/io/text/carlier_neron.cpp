#include "core/io/text/formats.h"
#include "core/io/text/rows.h"

namespace cdads {

InstanceData readCarlierNeron(LineReader lines, Notes& notes) {
    const Row size(lines, 2, "jobs and stages");
    InstanceData data = emptyShop(size.jobCount(0), size.stageCount(1));
    readProcessorCounts(lines, data);
    readDurationsByStage(lines, data, notes);
    requireEnd(lines, data);
    return data;
}

} // namespace cdads
