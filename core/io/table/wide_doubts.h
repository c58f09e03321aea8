#pragma once

#include "core/io/table/table.h"

namespace cdads {

/// Once a wide table's jobs are known: weighs each stage against the others, and asks about those in doubt.
/// Throws TableError for a list that is no table of jobs.
void weighStages(Table& table);

} // namespace cdads
