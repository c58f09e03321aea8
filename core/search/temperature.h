#pragma once

#include "core/model/random.h"

#include <cmath>
#include <functional>

/// Annealing's arithmetic. It uses only + - * / and square roots, which round alike on every processor;
/// std::log and std::pow do not.
namespace cdads {

/// Falls geometrically.
struct Cooling {
    double hot = 1;
    double cold = 1;

    /// Progress runs from 0 to 1.
    double at(double progress) const;
    /// One of so many equal stretches.
    Cooling part(int index, int count) const {
        return {at(static_cast<double>(index) / count), at(static_cast<double>(index + 1) / count)};
    }
    Cooling scaled(double factor) const { return {hot * factor, cold * factor}; }
};

/// How much worse the next candidate may be: exponentially distributed, with the temperature as its mean.
double drawTolerance(Random& random, double temperature);

/// One of the candidates that cost less than the cutoff, or null: the cheaper, the likelier.
template <typename Candidates, typename CostOf, typename Cost>
const typename Candidates::value_type* drawAmong(const Candidates& candidates, CostOf costOf, Cost cutoff,
                                                 double temperature, Random& random) {
    const typename Candidates::value_type* chosen = nullptr;
    double lowest = HUGE_VAL;
    for (const auto& candidate : candidates) {
        if (const Cost cost = std::invoke(costOf, candidate); cost < cutoff) {
            if (const double blurred = static_cast<double>(cost) - drawTolerance(random, temperature);
                blurred < lowest) {
                lowest = blurred;
                chosen = &candidate;
            }
        }
    }
    return chosen;
}

} // namespace cdads
