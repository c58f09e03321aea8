#include "core/search/leaf_screen.h"

#include <algorithm>

namespace cdads {
namespace {

/// With fewer, waking a thread takes longer than the batch that it would evaluate.
constexpr int tasksWorthAThread = 200;

} // namespace

LeafScreen::LeafScreen(const Instance& instance, const SearchSettings& settings, int threads)
    : threads_(instance.taskCount() >= tasksWorthAThread ? threads : 1) {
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
    entries_.resize(std::min(capacity_ * threads_, runs_.size()));
    std::ranges::nth_element(runs_, runs_.begin() + std::ssize(entries_) - 1, {},
                             [](const DiscrepancyRun& run) { return std::pair(run.level, run.source); });
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        applyRun(runs_[i], reference_, entries_[i].list);
        entries_[i].watchedBegin = runs_[i].level;
        entries_[i].watchedEnd = runs_[i].level + length_;
    }
    evaluateEntries();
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

void LeafScreen::evaluateEntries() {
    const auto batchesFor = [this](std::size_t lists) {
        return static_cast<int>((lists + capacity_ - 1) / capacity_);
    };
    if (!team_) {
        // A reference has fewer sources than jobs, so a larger team would idle.
        team_.emplace(std::min(threads_, batchesFor(reference_.size() - 1)));
    }
    team_->run(batchesFor(entries_.size()), [this](int batch) {
        const std::span<ListBatch::Entry> rest = std::span(entries_).subspan(batch * capacity_);
        batch_->evaluate(rest.first(std::min(capacity_, rest.size())), makespan_);
    });
}

} // namespace cdads
