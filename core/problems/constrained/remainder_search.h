#pragma once

#include "core/constraints/open_work.h"
#include "core/search/crew.h"

namespace cdads {

/// Runs CDADS+ for so long on the remainder of the shop, as a PlainShop without the pins and the downtime.
/// Under the makespan objective the search gets its bound. Returns the orders that follow its schedule, with
/// the tasks before pins where the incumbent has them. Nothing if the remainder is past the limits.
std::optional<Timetable> searchRemainder(Search& search, const Crew& crew, const OpenWork& work,
                                         double seconds, std::uint64_t seed);

} // namespace cdads
