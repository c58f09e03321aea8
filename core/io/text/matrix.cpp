#include "core/io/text/formats.h"
#include "core/io/text/rows.h"

namespace cdads {

InstanceData readMatrix(LineReader lines, Notes& notes) {
    const Row size(lines, 2, "jobs and stages");
    InstanceData data = emptyShop(size.jobCount(0), size.stageCount(1));
    const bool hasLineForEachJob = lines.wordCount() == data.stages.size();
    if (hasLineForEachJob) {
        readDurationsByJob(lines, data, notes);
    } else {
        readDurationsByStage(lines, data, notes);
    }
    requireEnd(lines, data);
    notes.add(0, "read " + counted(std::ssize(data.jobs), "job") + " and " +
                     counted(std::ssize(data.stages), "stage") + ", with a line for each " +
                     (hasLineForEachJob ? "job" : "stage") +
                     "; there is no line of processor counts, so each stage has one");
    return data;
}

} // namespace cdads
