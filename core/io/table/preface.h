#pragma once

#include "core/io/table/locate.h"

namespace cdads {

/// The lines of a key and its values, such as "Time unit; min", that stand above that row.
Preface prefaceAbove(const Sheet& sheet, int endRow);

/// The row after the lines of a calendar at the sheet's top, or 0. They are no table, however wide they are.
int rowBelowCalendar(const Sheet& sheet);

} // namespace cdads
