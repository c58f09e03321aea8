#pragma once

#include "core/io/table/table.h"

namespace cdads {

struct DatesWithoutCalendar {
    int column;
    /// Release, Due, RealStart or RealEnd.
    Role role;
    std::optional<int> firstDay;
};

/// Asks for a calendar where the schedule depends on these dates, and else notes how to give one.
void proposeCalendar(Table& table, const std::vector<DatesWithoutCalendar>& dates,
                     const std::string& timeUnit, Notes& notes);

} // namespace cdads
