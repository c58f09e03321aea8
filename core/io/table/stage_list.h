#pragma once

#include "core/io/table/rule_reading.h"

namespace cdads {

/// Reads what a list of stages or machines has beside their counts: names, speeds, a changeover, what gives
/// the families, a wait and shifts. False if it is no such list, or has none of these. Throws TableError.
bool readStageList(const Table& list, const std::string& source, std::optional<TimeUnit> unit,
                   RuleReading& reading);

} // namespace cdads
