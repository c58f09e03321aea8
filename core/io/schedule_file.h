#pragma once

#include "core/model/interruption.h"
#include "core/solve.h"

#include <filesystem>
#include <vector>

namespace cdads {

/// Throws InputError now if writeScheduleFile() would, as far as that can be known before a long solve.
void requireScheduleWritable(const std::filesystem::path& path);

/// Writes .csv, .tsv or .xlsx by the extension, and else JSON. Returns notes on what the format could not
/// hold. Throws InputError; the old file is then whole.
std::vector<std::string> writeScheduleFile(const std::filesystem::path& path, const Instance& instance,
                                           const Result& result, const Interruption& interruption = {});

} // namespace cdads
