#pragma once

#include "core/generation/priority_rule.h"
#include "core/generation/timetable.h"

namespace cdads {

/// How the filling scheme ranks the jobs, and how far it looks down the ranking.
struct FillingRule {
    /// By stage. A job ranks by the sum of these times its share of each stage's work, the lowest first.
    std::vector<double> weights;
    /// By stage: among how many of the best-ranked waiting tasks it chooses.
    std::vector<double> reach;
    /// A stage's reach grows by so much with each task that it has started, and by so much with each that is
    /// left. The first and the last jobs must pass the shop quickly, and so keep their order.
    double rampUp = 1;
    double rampDown = 0.3;
    /// How strongly short jobs move towards both ends of the ranking.
    double outwards = 1;
    /// What it costs to keep a wider task waiting, against the gain of filling the gap before it.
    double overhang = 3;
};

/// Weights that fall from the first stage to the last, so that every stage builds up a queue early.
FillingRule queueBuildingRule(const Instance& instance, double reach);

PriorityList rankJobs(const Instance& instance, const FillingRule& rule);

/// Stage by stage, starts the widest of the best-ranked waiting tasks that fits. Unlike the parallel scheme
/// it leaves processors idle for a wider task, which packs a stage with a long queue almost without gaps. It
/// ignores release dates. Nothing if interrupted.
std::optional<Timetable> fillStages(const Instance& instance, const FillingRule& rule,
                                    const Interruption& interruption = {});

} // namespace cdads
