#include "core/search/leaf_screen.h"

#include <algorithm>

namespace cdads {

LeafScreen::LeafScreen(const Instance& instance, const SearchSettings& settings) {
    if (settings.pruning && settings.scheme == SchemeKind::Parallel &&
        settings.order == VisitOrder::TopFirst && !settings.binaryTree) {
        batch_.emplace(instance);
    }
}

void LeafScreen::setReference(const PriorityList& reference, Time makespan) {
    reference_ = reference;
    makespan_ = makespan;
    capacity_ = batch_ ? batch_->capacity(makespan) : 0;
    length_ = 0;
}

bool LeafScreen::rulesOut(const DiscrepancyRun& run) {
    if (capacity_ == 0) {
        return false;
    }
    if (run.length != length_) {
        length_ = run.length;
        sources_.assign(reference_.size() - run.length + 1, {});
    }
    const Source& source = sources_[run.source];
    while (source.openLevel <= run.level && !source.openIsBetter) {
        examineNextRuns();
    }
    return run.level < source.openLevel;
}

void LeafScreen::examineNextRuns() {
    runs_.clear();
    for (int source = 1; source < std::ssize(sources_); ++source) {
        if (sources_[source].openLevel < source && !sources_[source].openIsBetter) {
            runs_.push_back({length_, sources_[source].openLevel, source});
        }
    }
    entries_.resize(std::min(capacity_, runs_.size()));
    std::ranges::nth_element(runs_, runs_.begin() + std::ssize(entries_) - 1, {},
                             [](const DiscrepancyRun& run) { return std::pair(run.level, run.source); });
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        applyRun(runs_[i], reference_, entries_[i].list);
        entries_[i].watchedBegin = runs_[i].level;
        entries_[i].watchedEnd = runs_[i].level + length_;
    }
    batch_->evaluate(entries_, makespan_);
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        Source& source = sources_[runs_[i].source];
        if (entries_[i].makespan < makespan_) {
            source.openIsBetter = true;
        } else {
            // The first level on which the run falls behind its first rival.
            source.openLevel = entries_[i].firstRival - length_ + 1;
        }
    }
}

} // namespace cdads
