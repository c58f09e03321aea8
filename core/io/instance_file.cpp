#include "core/io/instance_file.h"

#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/io/joined.h"
#include "core/io/json/instance_json.h"
#include "core/io/numbers.h"
#include "core/io/text/formats.h"
#include "core/model/input_error.h"
#include "core/model/instance.h"

#include <fmt/core.h>

#include <algorithm>

namespace cdads {
namespace {

std::vector<InstanceData> readAs(FileFormat format, std::string_view text, Notes& notes) {
    const LineReader lines(text);
    switch (format) {
    case FileFormat::Json:
        return {readInstanceJson(text, notes)};
    case FileFormat::Hfs:
        return {readHfs(lines, notes)};
    case FileFormat::CarlierNeron:
        return {readCarlierNeron(lines, notes)};
    case FileFormat::Naderi:
        return {readNaderi(lines, notes)};
    case FileFormat::Taillard:
        return readTaillard(lines, notes);
    case FileFormat::OrLibrary:
        return readOrLibrary(lines, notes);
    }
    return {};
}

std::vector<std::string> lostInHfs(const InstanceData& data) {
    const auto named = [](const auto& item) { return !item.name.empty(); };
    std::vector<std::string> lost;
    if (std::ranges::any_of(data.jobs, named) || std::ranges::any_of(data.stages, named)) {
        lost.emplace_back("names");
    }
    if (!data.timeUnit.empty()) {
        lost.emplace_back("time unit");
    }
    if (std::ranges::any_of(data.jobs, [](const JobData& job) { return job.due.has_value(); })) {
        lost.emplace_back("due dates");
    }
    return lost;
}

} // namespace

std::size_t InstanceFile::indexOf(std::string_view nameOrNumber) const {
    const auto named = std::ranges::find_if(instances, [&](const InstanceData& data) {
        return !data.name.empty() && equalsIgnoringCase(data.name, nameOrNumber);
    });
    if (named != instances.end()) {
        return named - instances.begin();
    }
    std::string names;
    for (std::size_t index = 0; index < instances.size(); ++index) {
        if (nameOrNumber == std::to_string(index + 1)) {
            return index;
        }
        if (constexpr std::size_t mostListed = 50; index < mostListed && !instances[index].name.empty()) {
            names += (names.empty() ? ", or one of " : ", ") + inQuotes(instances[index].name);
        }
    }
    throw InputError(fmt::format("there is no instance {}; expected a number from 1 to {}{}",
                                 inQuotes(nameOrNumber), instances.size(), names),
                     0, fileName);
}

InstanceFile readInstanceFile(const std::filesystem::path& path) {
    return parseInstanceFile(readFile(path), path);
}

InstanceFile parseInstanceFile(std::string_view bytes, const std::filesystem::path& path) {
    try {
        Notes notes;
        const std::string text = decodeText(bytes, notes);
        const FileFormat format = detectFormat(LineReader(text));
        std::vector<InstanceData> instances = readAs(format, text, notes);
        for (const InstanceData& data : instances) {
            const Instance totalsAreValid(data);
        }
        // With n = 2m, an .hfs file that has lost its second half looks just like this.
        const InstanceData& first = instances.front();
        if (format == FileFormat::CarlierNeron && hasExtension(path, ".hfs") &&
            first.jobs.size() == 2 * first.stages.size()) {
            notes.add(0, "read as Carlier-Neron, with one line per stage; if it is meant as .hfs, half its "
                         "jobs are missing");
        }
        return {path.string(), format, std::move(instances), notes.all()};
    } catch (const InputError& error) {
        throw error.inFile(path.string());
    }
}

std::vector<std::string> writeInstanceFile(const std::filesystem::path& path, const InstanceData& data) {
    if (hasExtension(path, ".json")) {
        writeFile(path, writeInstanceJson(data));
        return {};
    }
    if (!hasExtension(path, ".hfs")) {
        throw InputError(
            "cannot write an instance in this format; expected a name that ends in .json or .hfs", 0,
            path.string());
    }
    writeFile(path, writeHfs(data));
    const std::vector<std::string> lost = lostInHfs(data);
    if (lost.empty()) {
        return {};
    }
    return {fmt::format("left out, since .hfs cannot hold them: {}; .json keeps everything",
                        joined(lost, ", ", std::identity()))};
}

} // namespace cdads
