#pragma once

#include "core/generation/filling_scheme.h"
#include "core/problems/plain/list_annealing.h"
#include "core/search/crew.h"

namespace cdads {

/// A rule for the shop that faces one way, and what comes of it.
struct RuledTimetable {
    FillingRule rule;
    ListedTimetable listed;
};

/// The best of a few queue-building rules, in each of the directions. If interrupted, the best so far.
std::optional<RuledTimetable> fillByAFewRules(Search& search, const Interruption& interruption);

/// Anneals the numbers of the rule on all threads. In a large shop one such step changes more than thousands
/// of moves could. Returns the best that it saw.
RuledTimetable tuneFillingRule(Crew& crew, const TwoWayShop& shop, const RuledTimetable& start,
                               double seconds);

} // namespace cdads
