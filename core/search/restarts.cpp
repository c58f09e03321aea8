#include "core/search/restarts.h"

#include "core/search/rule_only.h"

#include <algorithm>
#include <cmath>

namespace cdads {

void restartFromRules(Search& search, const RunFromList& run) {
    constexpr std::int64_t leavesPerJob = 100;
    constexpr double moreThanAnyTree = 1e18;
    const SearchSettings& settings = search.settings();
    auto nbrNodes = static_cast<double>(settings.nodes.value_or(leavesPerJob * search.instance().jobCount()));

    if (search.problem().climbsFromASchedule()) {
        runRuleOnly(search);
        if (!search.schedule()) {
            return;
        }
    }
    for (const Search::Start& start : search.starts()) {
        const std::int64_t leafBudget = std::llround(std::min(nbrNodes, moreThanAnyTree));
        for (const Direction direction : search.directions(Directions::Both)) {
            if (search.treeFinished()) {
                return;
            }
            if (start.rule) {
                search.announceRestart(*start.rule, direction, leafBudget);
            }
            if (search.schedule()) {
                search.problem().keepPartOf(*search.schedule());
            }
            run(search.startList(start, direction), direction, leafBudget);
        }
        nbrNodes *= settings.growth;
    }
}

} // namespace cdads
