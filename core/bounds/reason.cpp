#include "core/bounds/lower_bound.h"

#include <fmt/core.h>

#include <numeric>

namespace cdads {
namespace {

std::string_view describeBusyTime(BoundTerm term) {
    if (term == BoundTerm::Workload) {
        return "for its work on all processors (M1)";
    }
    return term == BoundTerm::WideTasks ? "for tasks too wide to run side by side (M2)"
                                        : "for its longest task";
}

std::string describeEnds(Time head, Time tail, bool rounded, TimeScale scale) {
    return fmt::format("with at least {} before and {} after{}", scale.toString(head), scale.toString(tail),
                       rounded ? ", rounded up to the durations' common step" : "");
}

std::string describeWork(const LowerBound& bound, const Instance& instance) {
    const WorkBound& work = bound.work;
    const TimeScale scale = instance.scale();
    std::string text = fmt::format("{} needs {} for {} of its tasks", instance.stageName(work.stage),
                                   scale.toString(work.work), work.jobs);
    if (!work.weights.isPlain()) {
        const std::string shares = listShares(work.weights);
        text += shares.empty() ? " (counting the processors that they leave unusable)"
                               : fmt::format(" (sizes from 1 up block {} of it)", shares);
    }
    if (work.idle > 0) {
        text += fmt::format(" and {} more to fill and drain", scale.toString(work.idle));
        text += bound.term == BoundTerm::ExactEnds ? " in any order of the first and last jobs" : "";
    }
    return text + ", " + describeEnds(work.head, work.tail, bound.value > work.value(), scale);
}

} // namespace

std::string listShares(const SizeWeights& weights) {
    constexpr std::size_t mostToList = 8;
    std::string list;
    if (weights.ofSize.size() > mostToList + 1) {
        return list;
    }
    for (std::size_t size = 1; size < weights.ofSize.size(); ++size) {
        const int weight = std::min(weights.ofSize[size], weights.capacity);
        const int divisor = std::gcd(weight, weights.capacity);
        list += fmt::format("{}{}", size > 1 ? ", " : "", weight / divisor);
        if (divisor < weights.capacity) {
            list += fmt::format("/{}", weights.capacity / divisor);
        }
    }
    return list;
}

std::string describe(const LowerBound& bound, const Instance& instance) {
    const TimeScale scale = instance.scale();
    if (bound.term == BoundTerm::LongestJob) {
        const Time release = instance.release(bound.job);
        return fmt::format("{} alone takes {}{}", instance.jobName(bound.job),
                           scale.toString(bound.value - release),
                           release > 0 ? " after its release at " + scale.toString(release) : "");
    }
    if (bound.term == BoundTerm::WeightedWork || bound.term == BoundTerm::ExactEnds) {
        return describeWork(bound, instance);
    }
    if (bound.term == BoundTerm::Proof) {
        return "an exact search has ruled out every shorter schedule";
    }
    if (bound.term == BoundTerm::FixedTimes) {
        return fmt::format("pins and downtime keep {} from ending sooner", instance.jobName(bound.job));
    }
    if (bound.term == BoundTerm::BlockedStage) {
        return fmt::format("{} needs {} for {} of its tasks and loses {} to pins and downtime, {}",
                           instance.stageName(bound.work.stage), scale.toString(bound.work.work),
                           bound.work.jobs, scale.toString(bound.work.idle),
                           describeEnds(bound.work.head, bound.work.tail, false, scale));
    }
    const StageBound& stage = bound.stage;
    return fmt::format("{} needs {} {}, {}", instance.stageName(stage.stage),
                       scale.toString(stage.busyTime()), describeBusyTime(bound.term),
                       describeEnds(stage.head, stage.tail, bound.value > stage.value(), scale));
}

} // namespace cdads
