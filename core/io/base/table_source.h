#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace cdads {

/// The spreadsheet that a plan was last read or updated from, and how it was read.
struct TableSource {
    /// Absolute paths: the table's file, and then those that were joined to it.
    std::vector<std::filesystem::path> files{};
    /// Of their bytes.
    std::uint64_t fingerprint = 0;
    /// What the user has said about the table, as flags of the command line with their values.
    std::map<std::string, std::string> flags{};
    /// What stood in the columns and rows that the flags name, such as "H": "Workers". It finds them again
    /// when they have moved.
    std::map<std::string, std::string> labels{};

    bool operator==(const TableSource&) const = default;
};

/// Of the files as they are now. Throws InputError.
std::uint64_t fingerprintOfFiles(const std::vector<std::filesystem::path>& files);
/// The same where the first file's bytes are at hand.
std::uint64_t fingerprintOfFiles(const std::vector<std::filesystem::path>& files, std::string_view first);

} // namespace cdads
