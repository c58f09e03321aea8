#pragma once

#include "core/io/table/table.h"

namespace cdads {

/// Whether due dates count, and with them the weights.
bool heedsDueDates(const Table& table);

/// Chooses or asks where several columns could hold the due dates, or where no title says so.
void settleDueColumn(Table& table);

} // namespace cdads
