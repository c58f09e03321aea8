#pragma once

#include <filesystem>
#include <string>
#include <string_view>

/// Whole files, in and out. Each function throws an InputError that names the file.
namespace cdads {

/// Refuses a file past limits::fileBytes.
std::string readFile(const std::filesystem::path& path);

/// Writes a temporary file, flushes it to disk, and only then puts it in place of the old one. After any
/// failure the old file is whole. A file with several hard links, or with an owner that a new file cannot be
/// given, is copied aside and then overwritten. A name such as /dev/stdout is written to where it stands.
void writeFile(const std::filesystem::path& path, std::string_view content);

/// Fails now where writeFile() would fail later, as far as that can be known.
void requireWritable(const std::filesystem::path& path);

/// False if either does not exist.
bool isSameFile(const std::filesystem::path& one, const std::filesystem::path& other);

/// Tells whether the extension, such as ".json", matches in any letter case.
bool hasExtension(const std::filesystem::path& path, std::string_view extension);

} // namespace cdads
