#include "core/io/base/numbers.h"
#include "core/io/text/formats.h"
#include "core/io/text/rows.h"

#include <fmt/core.h>

namespace cdads {
namespace {

void requireMachineInOrder(const Row& row, JobId job, StageId stage, int firstMachine) {
    const auto subject = [&] { return fmt::format("job {}, step {}", job + 1, stage + 1); };
    row.within(subject, [&] {
        const std::int64_t machine = readWholeNumber(row.text(2 * static_cast<std::size_t>(stage)));
        if (machine != firstMachine + stage) {
            throw InputError(fmt::format("found machine {}, expected {}; in a flow shop every job passes the "
                                         "machines in the same order",
                                         machine, firstMachine + stage));
        }
    });
}

bool couldBeSize(const LineReader& lines) {
    return lines.startsWithNumber() &&
           lines.line().find_first_not_of("0123456789+-., \t\xC2\xA0") == std::string::npos;
}

InstanceData readPairsOfMachines(LineReader& lines, bool mayCountFromOne, Notes& notes) {
    const Row size(lines, 2, "jobs and machines");
    InstanceData data = emptyShop(size.jobCount(0), size.stageCount(1));
    const int firstMachine = mayCountFromOne && lines.firstWord() == "1" ? 1 : 0;
    for (JobId job = 0; job < std::ssize(data.jobs); ++job) {
        const Row row(lines, 2 * data.stages.size(),
                      fmt::format("the machine and duration of each step of job {}", job + 1));
        for (StageId stage = 0; stage < std::ssize(data.stages); ++stage) {
            requireMachineInOrder(row, job, stage, firstMachine);
            row.readTask(data, job, stage, 2 * static_cast<std::size_t>(stage) + 1, "1", notes);
        }
    }
    return data;
}

InstanceData readBlock(LineReader& lines, Notes& notes) {
    const std::string name(lines.words().back());
    do {
        lines.advance();
    } while (!lines.atEnd() && !couldBeSize(lines) && !opensOrLibraryBlock(lines));
    InstanceData data = readPairsOfMachines(lines, false, notes);
    data.name = name;
    return data;
}

} // namespace

InstanceData readMachinePairs(LineReader lines, Notes& notes) {
    InstanceData data = readPairsOfMachines(lines, true, notes);
    requireEnd(lines, data);
    return data;
}

bool opensOrLibraryBlock(const LineReader& lines) {
    return equalsIgnoringCase(lines.firstWord(), "instance") && lines.wordCount() == 2;
}

std::vector<InstanceData> readOrLibrary(LineReader lines, Notes& notes) {
    std::vector<InstanceData> instances;
    while (!lines.atEnd()) {
        if (opensOrLibraryBlock(lines)) {
            instances.push_back(readBlock(lines, notes));
        } else if (!instances.empty() && couldBeSize(lines)) {
            requireEnd(lines, instances.back());
        } else {
            lines.advance();
        }
    }
    return instances;
}

} // namespace cdads
