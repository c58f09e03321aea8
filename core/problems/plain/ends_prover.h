#pragma once

#include "core/problems/plain/two_way_shop.h"
#include "core/proof/least_idle.h"
#include "core/search/stint.h"

#include <array>

namespace cdads {

/// Lifts the bound by the idle time that a busy stage cannot avoid while the shop fills and while it drains.
/// It finds each exactly within a horizon, lengthens the horizons, and keeps its results from one stint to
/// the next.
class EndsProver {
public:
    /// It looks at the stages whose work leaves little room below that bound.
    EndsProver(const TwoWayShop& shop, Time bound);

    /// Whether a longer horizon could still lift the bound.
    bool hasWorkLeft() const { return hasWorkLeft_; }

    /// Until the stint is over or nothing is left. `known` is any timetable of the instance.
    void work(const Timetable& known, Stint& stint);

    /// The timetable with the first and last jobs of the best bound so far, and else the orders of `known`.
    std::optional<Timetable> withBestEnds(const Timetable& known) const;

private:
    /// One end of a stage.
    struct End {
        Time horizon = 0;
        LeastIdle least{};
        /// The shortest horizon that is known to hold so much idle time.
        Time neededHorizon = 0;
        /// The nodes that the last question took, or was given up after.
        std::int64_t nodes = 0;
    };
    /// A stage under one set of size weights.
    struct Load {
        StageId stage = 0;
        SizeWeights weights;
        int jobs = 0;
        Time work = 0;
        /// By direction.
        std::array<End, 2> ends{};

        Time value() const;
    };

    Load loadOf(StageId stage, SizeWeights weights) const;
    IdleQuestion nextQuestion(const Load& load, Direction direction, Time bound) const;
    double costOfAsking(const Load& load, Direction direction, Time bound) const;
    void ask(Load& load, Direction direction, const Timetable& known, Stint& stint);
    LowerBound boundOf(const Load& load) const;

    TwoWayShop shop_;
    double meanDuration_;
    std::vector<Load> loads_;
    bool hasWorkLeft_ = true;
};

} // namespace cdads
