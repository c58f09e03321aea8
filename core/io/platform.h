#pragma once

#include <cstdio>

/// The few things that standard C++ cannot do. No other file calls the operating system.
namespace cdads::platform {

/// Waits until a flushed file has reached the disk. Sets errno on failure.
bool syncToDisk(std::FILE* file);

bool isTerminal(std::FILE* file);

} // namespace cdads::platform
