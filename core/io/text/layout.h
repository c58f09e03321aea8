#pragma once

#include "core/io/text/line_reader.h"

namespace cdads {

enum class FileFormat { Json, Hfs, CarlierNeron, Naderi, Taillard, OrLibrary, Table, Matrix, MachinePairs };

/// Tells the formats other than tables apart by their lines. For a damaged file it names the nearest one,
/// whose reader can then point at the fault. Throws InputError if the text resembles none.
FileFormat detectFormat(const LineReader& start);

} // namespace cdads
