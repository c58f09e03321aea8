#pragma once

#include "core/constraints/fixed_work.h"

namespace cdads {

/// The jobs whose task at the stage is not pinned.
std::vector<JobId> freeJobsAt(const FixedWork& fixed, StageId stage);

/// The processor time that a stage's fixed work and its closed hours leave.
class StageRoom {
public:
    /// Each processor counts as its weight, or without weights as 1. The fixed work must outlive it.
    StageRoom(const FixedWork& fixed, StageId stage, std::span<const Time> weights = {});

    /// What all processors together give in a tick.
    Time fullRate() const { return rates_.back(); }

    /// From 0 until then.
    Time before(Time time) const;
    /// If at most `mostRate` can be used in a tick.
    Time within(Time from, Time to, Time mostRate) const;

    /// The first time by which that much work, which must be some, can be done from `start` on.
    Time finish(Time start, Time work) const;
    /// When work goes on after so much of the room is used, to a fraction of a tick.
    double resumeAfter(Time used) const;

private:
    const Timeline& load_;
    const OpenHours& hours_;
    // By change of the load.
    std::vector<Time> rates_;
    std::vector<Time> worked_;
    std::vector<Time> before_;
};

} // namespace cdads
