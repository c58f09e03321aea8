#pragma once

#include "core/study/what_if.h"

namespace cdads {

/// The best schedule and bounds that are known for a plan, or for one variant of it, over several solves.
class VariantSearch {
public:
    /// Of the plan itself. `current` is a result for it, under any objective.
    VariantSearch(std::shared_ptr<const Instance> plan, const Result& current, Objective objective);
    /// It begins with the plan's best schedule, repaired where a processor is gone.
    VariantSearch(const VariantSearch& plan, StageId stage, int change);

    const Variant& figures() const { return figures_; }
    /// Whether a further solve could change anything.
    bool isOpen() const;

    /// Goes on from its best schedule, within the limits of the options. Returns the evaluations made.
    std::int64_t searchOn(SolveOptions options, const std::stop_token& stop);
    /// Between the plan and a variant, either way. It takes the other's schedule if that is better and valid
    /// here, and the other's bounds if that has more processors. Returns whether anything has changed.
    bool learnsFrom(const VariantSearch& other);
    /// Frees the instance and the schedule. The figures stay.
    void close();

private:
    void startFrom(const VariantSearch& plan);
    void take(const Result& result);
    void offer(const std::shared_ptr<const Schedule>& schedule);
    void raiseBoundsTo(Time makespan, Time tardiness);

    std::shared_ptr<const Instance> instance_;
    Objective objective_;
    std::optional<Result> best_;
    Variant figures_;
    /// Whether each schedule with fewer processors is also valid with more. That fails where a pin loses its
    /// processor, since the task may then take a quicker one.
    bool isNested_ = true;
};

} // namespace cdads
