#pragma once

#include "core/problems/plain/two_way_shop.h"
#include "core/proof/sat_model.h"
#include "core/search/stint.h"

namespace cdads {

/// Lifts the bound by exact search, and keeps what it has learnt from one stint to the next.
class Prover {
public:
    enum class Aim {
        /// Asks only whether the best schedule can be beaten: all or nothing, and the quickest way to all.
        CloseGap,
        /// Settles for a smaller step where a question takes long.
        LiftBound,
    };

    /// The plan is for the shop that faces that way.
    Prover(const TwoWayShop& shop, Direction direction, FormulaPlan plan, Aim aim);

    /// Until the stint is over.
    void work(Stint& stint);

private:
    /// Polls that take a few tenths of a second.
    static constexpr std::int64_t firstPatience = 600;

    void ask(Stint& stint);

    TwoWayShop shop_;
    Direction direction_;
    SatModel model_;
    Aim aim_;
    /// Every makespan worth asking for is a multiple of this.
    Time step_;
    /// How far the next question tries to lift the bound, and how often the solver may be polled for it.
    Time stride_ = never;
    std::int64_t patience_ = firstPatience;
};

} // namespace cdads
