#pragma once

#include "core/io/table/column_profile.h"

/// The roles that tables of both shapes share: facts about a job, and what turns a number into a duration.
namespace cdads {

/// A date, a weight, a priority, a quantity or a unit; nothing for any other column.
std::optional<Role> factRoleOf(const Table& table, int column, const ColumnProfile& profile);

/// Duration, PerPiece or Rate, by the title.
Role timeRoleOf(const Title& title);

/// Once all columns and rows have a role: keeps one column of each kind, and asks about those in doubt.
/// Throws TableError.
void settleFactRoles(Table& table);

/// Whether a column of names is one of suppliers, invoices or the like.
bool listsOtherThanJobs(const Title& title);

/// Whether the column gives the times of day for the dates before it, as "Due time" does after "Due date".
bool holdsTimesOfDay(const Table& table, int column);

} // namespace cdads
