#include "core/io/text/layout.h"

#include "core/io/text/formats.h"
#include "core/io/text/rows.h"

#include <algorithm>
#include <optional>

namespace cdads {
namespace {

/// Whether every other word numbers a machine, from 0 or from 1, and none twice.
bool listsMachines(const LineReader& lines, std::size_t stages) {
    const std::vector<std::string_view> words = lines.words();
    std::vector<std::string_view> machines;
    for (std::size_t word = 0; word < words.size(); word += 2) {
        machines.push_back(words[word]);
    }
    const std::size_t first = std::ranges::count(machines, "0") > 0 ? 0 : 1;
    std::size_t found = 0;
    while (found < stages && std::ranges::count(machines, std::to_string(first + found)) == 1) {
        ++found;
    }
    return found == stages;
}

/// The formats that have no line of processor counts. The lines must fit exactly, so that a damaged file of
/// another format is left to that format's reader.
std::optional<FileFormat> formatWithoutProcessors(LineReader lines) {
    const Row size(lines, 2, "jobs and stages");
    const std::size_t jobs = size.jobCount(0);
    const std::size_t stages = size.stageCount(1);
    const std::size_t width = lines.wordCount();
    bool hasPairs = width == 2 * stages;
    std::size_t rows = 0;
    for (; !lines.atEnd(); lines.advance(), ++rows) {
        if (lines.wordCount() != width || rows > std::max(jobs, stages)) {
            return std::nullopt;
        }
        hasPairs = hasPairs && listsMachines(lines, stages);
    }
    if (hasPairs && rows == jobs) {
        return FileFormat::MachinePairs;
    }
    const bool isMatrix = (rows == jobs && width == stages) || (rows == stages && width == jobs);
    return isMatrix && rows > 1 ? std::optional(FileFormat::Matrix) : std::nullopt;
}

/// Both begin alike, then have n lines of 2m values or m lines of n. No whole file fits both.
FileFormat hfsOrCarlierNeron(LineReader lines) {
    const Row size(lines, 2, "jobs and stages");
    const std::size_t jobs = size.jobCount(0);
    const std::size_t stages = size.stageCount(1);
    std::size_t rows = 0;
    std::size_t jobRows = 0;
    std::size_t stageRows = 0;
    for (lines.advance(); !lines.atEnd() && rows <= std::max(jobs, stages); lines.advance(), ++rows) {
        const std::size_t values = lines.wordCount();
        jobRows += values == 2 * stages ? 1 : 0;
        stageRows += values == jobs ? 1 : 0;
    }
    if (jobRows != stageRows) {
        return jobRows > stageRows ? FileFormat::Hfs : FileFormat::CarlierNeron;
    }
    const auto distance = [rows](std::size_t wanted) {
        return std::max(rows, wanted) - std::min(rows, wanted);
    };
    return rows == 0 || distance(jobs) <= distance(stages) ? FileFormat::Hfs : FileFormat::CarlierNeron;
}

bool hasOrLibraryBlock(LineReader lines) {
    while (!lines.atEnd() && !opensOrLibraryBlock(lines)) {
        lines.advance();
    }
    return !lines.atEnd();
}

/// Text, numbers, text.
bool beginsLikeTaillard(LineReader lines) {
    lines.advance();
    const bool numbersFollow = lines.startsWithNumber() && lines.wordCount() > 2;
    lines.advance();
    return numbersFollow && !lines.atEnd() && !lines.startsWithNumber();
}

bool isLoneNumber(const LineReader& lines) {
    return lines.wordCount() == 1 && lines.line().find_first_of(",;") == std::string_view::npos;
}

} // namespace

FileFormat detectFormat(const LineReader& start) {
    if (start.atEnd()) {
        throw InputError("the file is empty; expected a table, instance JSON or a plain-text instance");
    }
    // A slash begins a comment in JSON.
    if (std::string_view("{[/").find(start.line().front()) != std::string_view::npos) {
        return FileFormat::Json;
    }
    if (start.startsWithNumber()) {
        if (isLoneNumber(start)) {
            return FileFormat::Naderi;
        }
        if (start.wordCount() == 2) {
            return formatWithoutProcessors(start).value_or(hfsOrCarlierNeron(start));
        }
    } else if (hasOrLibraryBlock(start)) {
        return FileFormat::OrLibrary;
    } else if (beginsLikeTaillard(start)) {
        return FileFormat::Taillard;
    }
    throw InputError("found " + inQuotes(start.line()) +
                         ", expected the numbers of jobs and stages (.hfs, Carlier-Neron, Naderi), "
                         "a Taillard or OR-Library file, a table or instance JSON",
                     start.number());
}

} // namespace cdads
