#include "core/io/text/formats.h"
#include "core/io/text/rows.h"

namespace cdads {
namespace {

void skipTextLine(LineReader& lines, std::string_view expected) {
    if (lines.atEnd() || lines.startsWithNumber()) {
        const std::string found =
            lines.atEnd() ? "the file ends here;" : "found " + inQuotes(lines.line()) + ',';
        throw InputError(found + " expected a line of text such as " + inQuotes(expected), lines.number());
    }
    lines.advance();
}

} // namespace

std::vector<InstanceData> readTaillard(LineReader lines, Notes& notes) {
    std::vector<InstanceData> instances;
    while (!lines.atEnd()) {
        skipTextLine(lines, "number of jobs, number of machines");
        // The two bounds assume that jobs never overtake, so they do not hold for us.
        const Row size(lines, 5, "jobs, machines, seed, upper bound and lower bound");
        InstanceData& data = instances.emplace_back(emptyShop(size.jobCount(0), size.stageCount(1)));
        skipTextLine(lines, "processing times :");
        readDurationsByStage(lines, data, notes);
        if (lines.startsWithNumber()) {
            requireEnd(lines, data);
        }
    }
    return instances;
}

} // namespace cdads
