#pragma once

#include "core/io/text/layout.h"
#include "core/model/instance_data.h"

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace cdads {

/// What a file holds.
struct InstanceFile {
    /// As it is named in messages.
    std::string fileName;
    FileFormat format = FileFormat::Json;
    /// At least one, and each of them makes a valid Instance.
    std::vector<InstanceData> instances;
    /// What was assumed, changed or left out. Show them to the user.
    std::vector<std::string> notes;

    /// The index of the instance with that name, or that number counted from 1. Throws InputError.
    std::size_t indexOf(std::string_view nameOrNumber) const;
};

/// Reads any supported format, whatever the extension. Throws an InputError that names file and line.
InstanceFile readInstanceFile(const std::filesystem::path& path);

/// The same for bytes that are already in memory.
InstanceFile parseInstanceFile(std::string_view bytes, const std::filesystem::path& path);

/// Writes .json or .hfs, by the extension, and returns notes on what the format could not hold.
std::vector<std::string> writeInstanceFile(const std::filesystem::path& path, const InstanceData& data);

} // namespace cdads
