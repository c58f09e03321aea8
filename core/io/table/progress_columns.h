#pragma once

#include "core/io/table/table.h"

/// The columns in which the shop floor reports real times, machines and the state of the work.
namespace cdads {

/// Before the other columns get their roles: takes these out of detection, and asks about those in doubt.
void markProgressColumns(Table& table, bool isLong);

/// Afterwards: gives them their roles, and offers those that may as well tell of a plan or of the order.
void settleProgressColumns(Table& table, bool isLong);

} // namespace cdads
