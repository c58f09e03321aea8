#pragma once

#include "core/kernels/list_batch.h"
#include "core/search/dads.h"
#include "core/search/problem.h"

namespace cdads {

/// Tells beforehand which leaves cannot beat the reference, so that the search need not generate them.
/// It only saves time: the search takes the same steps with it and without it.
///
/// It evaluates leaves side by side, and uses that many of them are twins. If the jobs that a run brings
/// forward never competed with the next few jobs of the list, it makes no difference to put them behind
/// those.
class LeafScreen : public LeafFilter {
public:
    /// The instance must outlive the screen.
    LeafScreen(const Instance& instance, const SearchSettings& settings);

    void setReference(const PriorityList& reference, Time makespan) override;

    /// True only for a leaf that is no better than the reference. Ask in the order of Dads.
    bool rulesOut(const DiscrepancyRun& run) override;

private:
    /// What is known of this iteration's runs that take their jobs from one position.
    struct Source {
        /// The runs on all levels above this one are ruled out.
        int openLevel = 0;
        bool openIsBetter = false;
    };

    void examineNextRuns();

    /// Absent for settings that it cannot serve.
    std::optional<ListBatch> batch_;
    PriorityList reference_;
    Time makespan_ = never;
    std::size_t capacity_ = 0;
    int length_ = 0;
    std::vector<Source> sources_;
    std::vector<DiscrepancyRun> runs_;
    std::vector<ListBatch::Entry> entries_;
};

} // namespace cdads
