#pragma once

#include "core/io/table/rule_reading.h"
#include "core/io/table/rule_tables.h"

namespace cdads {

/// Once the stages have their processors: reads the `lists` that are about stages or machines, and the tables
/// of changeovers. The `counting` ones have given processors already. Returns the lists that it took
/// something from. Throws TableError.
std::vector<const SideTable*> readShopRules(const RuleTables& tables, std::span<const SideTable> lists,
                                            const std::vector<const SideTable*>& counting,
                                            RuleReading reading);

/// Drops what only repeats a default, such as a time on the last processor that equals the duration.
void dropIdleRules(InstanceData& data);

} // namespace cdads
