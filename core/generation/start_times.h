#pragma once

#include "core/model/instance.h"

#include <span>
#include <vector>

namespace cdads {

/// A schedule while it is searched: a start for each task, with processors counted but not yet named.
/// The entries of skipped stages mean nothing.
class StartTimes {
public:
    explicit StartTimes(const Instance& instance)
        : jobCount_(instance.jobCount()), starts_(jobCount_ * instance.stageCount()) {}

    /// Indexed by job.
    std::span<Time> at(StageId stage) { return std::span(starts_).subspan(stage * jobCount_, jobCount_); }
    std::span<const Time> at(StageId stage) const {
        return std::span(starts_).subspan(stage * jobCount_, jobCount_);
    }

private:
    std::size_t jobCount_;
    std::vector<Time> starts_;
};

} // namespace cdads
