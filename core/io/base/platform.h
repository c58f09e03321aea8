#pragma once

#include <cstdio>
#include <filesystem>
#include <functional>

/// The few things that standard C++ cannot do. No other file calls the operating system.
namespace cdads::platform {

/// Waits until a flushed file has reached the disk. Sets errno on failure.
bool syncToDisk(std::FILE* file);

bool isTerminal(std::FILE* file);

/// For a name such as /dev/stdout or /dev/fd/3: whether it stands for a file that this process has open.
bool namesOpenDescriptor(const std::filesystem::path& path);
/// A stream that goes on writing where that descriptor stands. Null, with errno set, on failure.
std::FILE* continueDescriptor(const std::filesystem::path& path);

/// Gives an open file the owner, group, permissions and extended attributes of another. False if the owner,
/// the group or the access list could not be set.
bool takeOverAttributes(std::FILE* file, const std::filesystem::path& from);

/// Runs a C library that prints numbers by the locale with a decimal point. Other threads keep theirs.
void withDecimalPoint(const std::function<void()>& work);

} // namespace cdads::platform
