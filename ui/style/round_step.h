#pragma once

#include <cmath>
#include <initializer_list>

namespace cdads::ui {

/// The smallest of 1, 2 or 5 times a power of ten that is at least `least`: the step of a readable axis.
inline double roundStep(double least) {
    const double magnitude = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * magnitude >= least * (1 - 1e-9)) {
            return factor * magnitude;
        }
    }
    return 10 * magnitude;
}

} // namespace cdads::ui
