#pragma once

#include "core/io/table/changeover_table.h"
#include "core/io/table/rule_reading.h"

namespace cdads {

/// Gives each table's changeovers to the stages that it names, or asks for them, and then settles what gives
/// the families. Throws TableError.
void readStageChangeovers(const std::vector<ChangeoverTable>& tables, RuleReading& reading);

} // namespace cdads
