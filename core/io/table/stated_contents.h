#pragma once

#include "core/io/table/contents.h"
#include "core/io/table/table.h"

namespace cdads {

/// `data` was read from the table. The stages' processors and the reports are left to the caller.
void findStatedContents(const Table& table, const InstanceData& data, bool isExact, TableContents& contents);

} // namespace cdads
