#include "core/search/rule_only.h"

namespace cdads {
namespace {

void tryEachStart(Search& search, bool keepsPartOfIncumbent) {
    for (const Search::Start& start : search.starts()) {
        for (const Direction direction : search.directions(Directions::Forward)) {
            if (search.finished()) {
                return;
            }
            if (keepsPartOfIncumbent) {
                search.problem().keepPartOf(*search.schedule());
            }
            search.tryList(search.startList(start, direction), direction);
        }
    }
}

} // namespace

void runRuleOnly(Search& search) {
    tryEachStart(search, false);
    if (!search.schedule()) {
        search.problem().findAnySchedule(search);
        if (search.schedule()) {
            tryEachStart(search, true);
        }
    }
}

} // namespace cdads
