#include "core/search/reference.h"

namespace cdads {

Reference::Reference(Search& search, PriorityList list, Direction direction)
    : search_(search), direction_(direction), list_(std::move(list)) {
    search_.announceReference(list_);
    score_ = search_.tryLeaf(list_, direction_, noScore, 0).value_or(noScore);
    if (!search_.isTraced()) {
        filter_ = search_.problem().makeLeafFilter(direction_);
    }
    tellFilter();
}

bool Reference::climbsTo(const DiscrepancyRun& run) {
    if (filter_ && filter_->rulesOut(run)) {
        search_.dismiss();
        return false;
    }
    applyRun(run, list_, leaf_);
    const std::optional<Score> better = search_.tryLeaf(leaf_, direction_, score_, run.length);
    if (better) {
        list_.swap(leaf_);
        score_ = *better;
        search_.announceReference(list_);
        tellFilter();
    }
    return better.has_value();
}

void Reference::tellFilter() {
    if (filter_) {
        filter_->setReference(list_, score_.makespan);
    }
}

} // namespace cdads
