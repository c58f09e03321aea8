#pragma once

#include "core/model/instance.h"

#include <string>

namespace cdads {

/// The part of the formula that decides a bound.
enum class BoundTerm {
    /// One job's durations, end to end.
    LongestJob,
    /// M1: a stage's work, spread evenly over its processors.
    Workload,
    /// M2: a stage's tasks that are too wide to run side by side.
    WideTasks,
    /// A stage's longest task.
    LongestTask,
};

/// LB(i) = head + max(M1, M2, longest task) + tail.
struct StageBound {
    StageId stage = 0;
    /// No job reaches the stage sooner.
    Time head = 0;
    Time workload = 0;
    Time wideTasks = 0;
    Time longestTask = 0;
    /// No job needs less after leaving the stage.
    Time tail = 0;

    /// The least time from the stage's first start to its last end.
    Time busyTime() const;
    BoundTerm term() const;
    Time value() const { return head + busyTime() + tail; }
};

/// A time that no schedule can beat, and why.
struct LowerBound {
    Time value = 0;
    BoundTerm term = BoundTerm::LongestJob;
    /// Set for BoundTerm::LongestJob.
    JobId job = 0;
    /// Set for the other terms. `value` exceeds its sum where bestQuickBound() has rounded up.
    StageBound stage{};
};

/// Whose heads and tails count at a stage. It matters only where jobs skip stages.
enum class HeadsAndTails { OfAllJobs, OfVisitingJobs };

StageBound stageBound(const Instance& instance, StageId stage, HeadsAndTails counting);

/// The paper's LB, to the letter: the longest job or the largest LB(i).
LowerBound paperBound(const Instance& instance);

/// At least the paper's LB. It leaves out jobs that skip a stage, and rounds up to the durations' common
/// divisor, since a shortest schedule ends after a chain of whole tasks.
LowerBound bestQuickBound(const Instance& instance);

/// The reason in one English sentence.
std::string describe(const LowerBound& bound, const Instance& instance);

} // namespace cdads
