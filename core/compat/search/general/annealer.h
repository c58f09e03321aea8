#pragma once

#include "core/deprecated.h"
#include "core/problems/constrained/scheme_walk.h"

CDADS_DEPRECATED_HEADER("use SchemeWalk")

namespace cdads {

class Annealer {
public:
    using Weights = EnergyWeights;

    Annealer(const FixedWork& fixed, GeneralScheme scheme, TaskOrders start, const Weights& weights,
             std::uint64_t seed)
        : walk_(fixed, std::move(scheme), std::move(start), weights, {}, seed) {}

    std::int64_t run(std::int64_t most, double temperature, const Score& goal,
                     const Interruption& interruption) {
        std::int64_t moves = 0;
        for (; moves < most && goal < bestScore() && !interrupts(interruption); ++moves) {
            walk_.advance(temperature, {});
        }
        return moves;
    }

    const TaskOrders& bestOrders() const { return walk_.bestOrders(); }
    const Score& bestScore() const { return walk_.bestScore(); }

private:
    SchemeWalk walk_;
};

} // namespace cdads
